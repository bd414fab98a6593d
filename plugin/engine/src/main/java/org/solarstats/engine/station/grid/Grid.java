package org.solarstats.engine.station.grid;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Where the table is in a source.
 *
 * @param names unique, and "column 3" where the file gives none
 * @param units each column's cell in a row of units, or the empty text
 * @param headerLine 0 where there is no header
 * @param dataLine the first line after the header and the units
 * @param titles each column's whole heading, which may come from several rows
 */
public record Grid(
    FirstLines head,
    Dialect dialect,
    List<String> names,
    List<String> units,
    long headerLine,
    long dataLine,
    List<String> titles) {
  private static final int MOST_SHOWN = 14;

  /** A table whose headings are its names. */
  public Grid(
      FirstLines head,
      Dialect dialect,
      List<String> names,
      List<String> units,
      long headerLine,
      long dataLine) {
    this(head, dialect, names, units, headerLine, dataLine, names);
  }

  /** A table without a header, whose format names its first columns. */
  public static Grid unheaded(
      FirstLines head, Dialect dialect, List<String> known, int width, long dataLine) {
    List<String> names =
        IntStream.range(0, width)
            .mapToObj(c -> c < known.size() ? known.get(c) : "column " + (c + 1))
            .toList();
    return new Grid(head, dialect, names, Collections.nCopies(width, ""), 0, dataLine);
  }

  /** The head's rows of data. */
  public List<FirstLines.Row> sample() {
    return head.rows(dialect).stream().filter(row -> row.line() >= dataLine).toList();
  }

  /** The lines above the table. */
  public List<String> preamble() {
    return head.lines().subList(0, (int) (headerLine > 0 ? headerLine : dataLine) - 1);
  }

  /** The position of a column, whatever the letter case; -1 if there is none. */
  public int indexOf(String name) {
    int exact = names.indexOf(name);
    return exact >= 0
        ? exact
        : names.stream()
            .map(each -> each.toLowerCase(Locale.ROOT))
            .toList()
            .indexOf(name.toLowerCase(Locale.ROOT));
  }

  /** The position of a column by its name, with or without a unit, or by its number; else -1. */
  public int find(String name) {
    int column = indexOf(name) >= 0 ? indexOf(name) : titles.indexOf(name);
    for (int c = 0; column < 0 && c < names.size(); c++) {
      column = names.get(c).replaceFirst("\\h*[(\\[].*", "").equalsIgnoreCase(name) ? c : -1;
    }
    if (column < 0 && name.matches("(?i)(col(umn)?[ _]?)?[1-9]\\d{0,4}")) {
      int number = Integer.parseInt(name.replaceAll("\\D", ""));
      return number <= names.size() ? number - 1 : -1;
    }
    return column;
  }

  /** Cells as a message shows them, with spaces so that they wrap. */
  public static String shown(List<String> cells) {
    return cells.stream()
            .limit(MOST_SHOWN)
            .map(RowCells::shown)
            .map(cell -> cell.substring(1, cell.length() - 1))
            .collect(Collectors.joining(" | "))
        + (cells.size() > MOST_SHOWN ? " | and " + (cells.size() - MOST_SHOWN) + " more" : "");
  }

  /** Names in quotes, and no more than a message can hold. */
  public static String listed(List<String> names) {
    int most = 30;
    return String.join(", ", names.stream().limit(most).map(RowCells::shown).toList())
        + (names.size() > most ? " and " + (names.size() - most) + " more" : "");
  }

  /** The names of these columns, for a message. */
  public String namesOf(List<Integer> columns) {
    return listed(columns.stream().map(names::get).toList());
  }

  /** A sentence that shows how the first rows were split. */
  public String excerpt() {
    List<String> rows =
        sample().stream().limit(2).map(row -> "[" + shown(row.texts()) + "]").toList();
    return "The columns are "
        + listed(names)
        + (rows.isEmpty()
            ? "."
            : ", and the first rows were split as " + String.join(" and ", rows) + ".");
  }
}
