package org.solarstats.engine.station.format;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.solarstats.engine.station.grid.FirstLines;
import org.solarstats.engine.station.grid.Grid;
import org.solarstats.engine.station.layout.HeaderLines;

/** Finds a network's column where its name varies from file to file. */
final class ColumnPatterns {
  private ColumnPatterns() {}

  /**
   * The table whose header has a name for each of these patterns, in any order. Only names that no
   * other format uses should be given.
   */
  static Optional<Grid> table(FirstLines head, String... patterns) {
    String header =
        Arrays.stream(patterns)
            .map(
                pattern ->
                    "(?=(?:.*?[,;\\t])??[\\h\"#]*+(?:" + pattern + ")[\\h\"]*+(?:[,;\\t]|$))")
            .collect(Collectors.joining());
    return HeaderLines.table(head, header);
  }

  /** The first name that matches the earliest pattern, in any letter case; else the empty text. */
  static String name(Grid grid, String... patterns) {
    return Arrays.stream(patterns)
        .flatMap(pattern -> names(grid, pattern).stream())
        .findFirst()
        .orElse("");
  }

  /** The position of that column; -1 if there is none. */
  static int column(Grid grid, String... patterns) {
    return grid.names().indexOf(name(grid, patterns));
  }

  static List<String> names(Grid grid, String pattern) {
    return grid.names().stream()
        .filter(Pattern.compile(pattern, Pattern.CASE_INSENSITIVE).asMatchPredicate())
        .toList();
  }

  /**
   * A column's cell in the first row where it begins with a digit; the empty text if there is no
   * row.
   */
  static String firstCell(Grid grid, int column) {
    return grid.sample().stream()
        .map(row -> row.text(column))
        .filter(cell -> cell.matches("\\d.*"))
        .findFirst()
        .orElse("");
  }
}
