package org.solarstats.engine.steps.modelling;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.solarstats.engine.run.InputException;
import org.solarstats.engine.settings.Setting;
import org.solarstats.engine.settings.TextList;
import org.solarstats.engine.table.Schema;

/**
 * Picks among the models or equations of a table, as in "station=Ikeja".
 *
 * @param wanted the cell that each named column must have, by the column's name in lower case
 */
record Selection(Map<String, String> wanted) {
  static final Setting<Selection> USE =
      Setting.text("use", "Use only", "", Selection::parse)
          .described(
              "Picks from a table of several models or equations, as column=value pairs with commas"
                  + " between them: model=Ikeja, or station=Mannheim,family=weibull. A group column"
                  + " named here is not matched with the data, so one station's model can be"
                  + " applied to another.")
          .inSection("Model");

  private static final int VALUES_SHOWN = 12;

  private static Selection parse(String text) {
    Map<String, String> wanted = new LinkedHashMap<>();
    for (String pair : TextList.split(text)) {
      String[] sides = pair.split("=", 2);
      if (sides.length < 2 || wanted.put(normal(sides[0]), sides[1].strip()) != null) {
        throw new IllegalArgumentException(
            "pairs such as station=Ikeja,month=3, each with another column");
      }
    }
    return new Selection(wanted);
  }

  /** A heading as a spreadsheet's user may have typed it, in our spelling. */
  static String normal(String heading) {
    return heading.strip().toLowerCase(Locale.ROOT);
  }

  /** The group columns that are left to be matched with the data, which must have them. */
  List<String> matchedColumns(List<String> groups, Schema data) {
    List<String> matched = groups.stream().filter(g -> !wanted.containsKey(normal(g))).toList();
    for (String column : matched) {
      if (!data.has(column)) {
        throw new InputException(
            "The models are grouped by '%s', and the data have no such column. Add it to the data, or pick one group by setting %s to %s=VALUE."
                .formatted(column, USE, column));
      }
    }
    return matched;
  }

  /** Refuses a column that the table lacks. */
  void check(Collection<String> columns) {
    for (String name : wanted.keySet()) {
      if (columns.stream().map(Selection::normal).noneMatch(name::equals)) {
        throw new InputException(
            "%s names '%s', which does not tell these models apart. Use one of: %s."
                .formatted(USE, name, String.join(", ", columns)));
      }
    }
  }

  /** The candidates that have the wanted cells, given a candidate's cell in a column. */
  <T> List<T> among(List<T> candidates, BiFunction<T, String, String> cell) {
    List<T> kept = new ArrayList<>(candidates);
    wanted.forEach(
        (column, value) -> {
          List<String> present = kept.stream().map(c -> cell.apply(c, column)).distinct().toList();
          kept.removeIf(candidate -> !cell.apply(candidate, column).equalsIgnoreCase(value));
          if (kept.isEmpty() && !candidates.isEmpty()) {
            throw new InputException(
                "No model has %s '%s'. Set %s to one of: %s."
                    .formatted(column, value, USE, pairs(column, present)));
          }
        });
    return kept;
  }

  /** Refuses to go on where a column still tells several candidates apart. */
  static void requireOne(String column, List<String> cells, String where) {
    List<String> distinct = cells.stream().distinct().toList();
    if (distinct.size() > 1) {
      throw new InputException(
          "There are several models for %s, and a row can take only one. Add to %s one of: %s."
              .formatted(where, USE, pairs(column, distinct)));
    }
  }

  private static String pairs(String column, List<String> values) {
    return values.stream()
        .limit(VALUES_SHOWN)
        .map(value -> column + "=" + value)
        .collect(Collectors.joining("; ", "", values.size() > VALUES_SHOWN ? "; ..." : ""));
  }
}
