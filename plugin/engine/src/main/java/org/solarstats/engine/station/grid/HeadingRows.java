package org.solarstats.engine.station.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Joins a heading of several rows, whose merged cells are blank but for the first. */
public final class HeadingRows {
  private static final int MOST_BELOW = 3;

  private HeadingRows() {}

  /**
   * The table with each column's whole heading.
   *
   * @param meaningful whether a text names a quantity or a unit, to tell a heading from a title
   */
  public static Grid join(Grid grid, Predicate<String> meaningful) {
    List<FirstLines.Row> rows = grid.head().rows(grid.dialect());
    int header = (int) rows.stream().takeWhile(row -> row.line() < grid.headerLine()).count();
    List<FirstLines.Row> sample = grid.sample();
    List<FirstLines.Row> below =
        sample.stream()
            .takeWhile(
                row -> row.values() == 0 && row.texts().size() > 1 && !row.text(0).startsWith("#"))
            .toList();
    if (grid.headerLine() == 0
        || grid.dialect().isAligned()
        || below.size() == sample.size()
        || below.size() > MOST_BELOW) {
      return grid;
    }
    FirstLines.Row own = rows.get(header);
    boolean repeats = grid.names().stream().anyMatch(name -> name.contains(" (column "));
    List<FirstLines.Row> above = new ArrayList<>();
    for (int i = header - 1;
        i >= Math.max(0, header - 2) && isAbove(rows.get(i), grid, repeats, meaningful);
        i--) {
      above.add(0, rows.get(i));
    }
    // A row such as "MJ/m2, Max, Min" passes for a row of units.
    boolean extremes = grid.units().stream().anyMatch(unit -> unit.matches("(?i)max(imum)?\\.?"));
    if (above.isEmpty() && below.isEmpty() && !extremes) {
      return grid;
    }
    List<String> titles = new ArrayList<>();
    for (int c = 0; c < grid.names().size(); c++) {
      int column = c;
      List<String> parts = new ArrayList<>();
      above.forEach(row -> parts.add(spanning(row, column)));
      List<String> lower =
          below.stream().map(row -> row.text(column)).filter(text -> !text.isEmpty()).toList();
      parts.add(
          lower.isEmpty() && !(extremes && !grid.units().get(c).isEmpty())
              ? own.text(c)
              : spanning(own, c));
      parts.addAll(lower);
      String title =
          parts.stream()
              .filter(part -> !part.isEmpty())
              .distinct()
              .collect(Collectors.joining(" "));
      titles.add(title.isEmpty() ? grid.names().get(c) : title);
    }

    return new Grid(
        grid.head(),
        grid.dialect(),
        grid.names(),
        grid.units(),
        grid.headerLine(),
        sample.get(below.size()).line(),
        titles);
  }

  private static boolean isAbove(
      FirstLines.Row row, Grid grid, boolean repeats, Predicate<String> meaningful) {
    List<String> later = row.texts().stream().skip(1).filter(text -> !text.isEmpty()).toList();
    return row.values() == 0
        && grid.headerLine() - row.line() <= 2
        && !row.text(0).matches("(?s)#.*|.*:")
        && !later.isEmpty()
        && (repeats || later.stream().anyMatch(meaningful));
  }

  /** The cell, or the one to its left that is merged over it. */
  private static String spanning(FirstLines.Row row, int column) {
    int from = column;
    while (from > 1 && row.text(from).isEmpty()) {
      from--;
    }
    return row.text(from);
  }
}
