package org.solarstats.cli.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Prose about the rows of a result. */
final class Sentences {
  private static final int MOST_STATIONS = 3;

  private Sentences() {}

  /** What is to be said of each station's rows, after its name if there are several. */
  static String forEachStation(List<Row> rows, Function<List<Row>, String> sentence) {
    Map<String, List<Row>> stations = groups(rows, Row::station);
    if (stations.isEmpty()) {
      return "The record has too few values for a result.";
    }
    List<String> said = new ArrayList<>();
    stations.forEach(
        (name, own) -> {
          if (said.size() < MOST_STATIONS) {
            said.add((stations.size() > 1 ? name + ": " : "") + sentence.apply(own));
          }
        });
    if (stations.size() > said.size()) {
      said.add(
          "The tables have "
              + Rounded.counted(stations.size() - said.size(), "more station")
              + ".");
    }
    return String.join(" ", said);
  }

  static Map<String, List<Row>> groups(List<Row> rows, Function<Row, String> name) {
    return rows.stream()
        .collect(Collectors.groupingBy(name, LinkedHashMap::new, Collectors.toList()));
  }

  /** "a, b and c". */
  static String list(List<String> items) {
    int last = items.size() - 1;
    return last < 1
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }

  /** The rows of the same station as this one. */
  static List<Row> ofStation(Row sample, List<Row> rows) {
    return rows.stream().filter(row -> row.station().equals(sample.station())).toList();
  }

  /** The rows that have a number in this column. */
  static List<Row> having(String column, List<Row> rows) {
    return rows.stream().filter(row -> !Double.isNaN(row.number(column))).toList();
  }
}
