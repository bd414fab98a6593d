package org.solarstats.engine.station.grid;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * Where the table is in a source.
 *
 * @param names unique, and "column 3" where the file gives none
 * @param units each column's cell in a row of units, or the empty text
 * @param headerLine 0 where there is no header
 * @param dataLine the first line after the header and the units
 */
public record Grid(
    FirstLines head,
    Dialect dialect,
    List<String> names,
    List<String> units,
    long headerLine,
    long dataLine) {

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
}
