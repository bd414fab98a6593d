package org.solarstats.cli.report;

import java.util.function.DoubleFunction;
import java.util.function.Function;

/** How the page shows one column of a table. */
record Cell(String heading, boolean isNumber, Function<Row, String> text) {
  static Cell words(String heading, Function<Row, String> text) {
    return new Cell(heading, false, text);
  }

  static Cell number(String heading, String column, DoubleFunction<String> format) {
    return new Cell(heading, true, row -> format.apply(row.number(column)));
  }

  static Cell count(String heading, String column) {
    return number(heading, column, Rounded::count);
  }

  static Cell index(String heading, String column) {
    return number(heading, column, Rounded::index);
  }

  static Cell significant(String heading, String column) {
    return number(heading, column, Rounded::significant);
  }

  /** An estimate with its interval, where it has one: "0.25 (0.23 to 0.27)". */
  static Cell interval(
      String heading, String column, String lower, String upper, DoubleFunction<String> format) {
    return new Cell(
        heading,
        true,
        row ->
            format.apply(row.number(column))
                + (Double.isNaN(row.number(lower))
                    ? ""
                    : " (%s to %s)"
                        .formatted(
                            format.apply(row.number(lower)), format.apply(row.number(upper)))));
  }

  /** Why a row has no result. */
  static Cell status() {
    return words("Status", row -> row.isOk() ? "" : row.text("status"));
  }
}
