package org.solarstats.engine.station.layout;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.solarstats.engine.station.grid.FirstLines;
import org.solarstats.engine.station.grid.Grid;
import org.solarstats.engine.station.grid.GridFinder;
import org.solarstats.engine.station.source.Source;
import org.solarstats.engine.station.time.ClockZone;

/** Reads the lines above a network's table. */
public final class HeaderLines {
  /** A delimiter, with the quotes and blanks around it: a spreadsheet may have saved the file. */
  public static final String GAP = "\"?\\h*[,;\\t|]\\h*\"?";

  public static final String NUMBER = "([-+−]?\\d*[.,]?\\d+)";

  private static final Pattern WITH_EXPONENT = Pattern.compile(NUMBER + "([eE][-+]?\\d+)?");
  private static final int LONGEST_LINE = 4000;

  /** The formats' few patterns, which are tried on every file of a folder. */
  private static final Map<String, Pattern> STARTS = new ConcurrentHashMap<>();

  private HeaderLines() {}

  /**
   * The number of the first line that begins so, whatever the letter case; 0 if none does. Lines
   * that hold only numbers and timestamps are not searched.
   */
  public static int line(FirstLines head, String start) {
    Pattern pattern =
        STARTS.computeIfAbsent(
            start, text -> Pattern.compile("\\h*\"?" + text, Pattern.CASE_INSENSITIVE));
    Matcher matcher = pattern.matcher("");
    // Rows of data may hold text too, but their first character mostly rules them out.
    int ruledOut = -1;
    for (int number : head.linesWithText()) {
      String line = head.lines().get(number - 1);
      if (line.charAt(0) == ruledOut) {
        continue;
      }
      if (matcher.reset(line).region(0, Math.min(line.length(), LONGEST_LINE)).lookingAt()) {
        return number;
      }
      if (!matcher.region(0, 1).lookingAt() && !matcher.hitEnd()) {
        ruledOut = line.charAt(0);
      }
    }
    return 0;
  }

  /** The table whose header is the first line that begins so. */
  public static Optional<Grid> table(FirstLines head, String start) {
    int line = line(head, start);
    return line == 0
        ? Optional.empty()
        : Optional.of(GridFinder.find(head, Optional.empty(), OptionalInt.of(line), name -> false));
  }

  /** The record on a line, which has no cells if the line is blank. */
  public static FirstLines.Row row(Grid grid, long line) {
    return grid.head().rows(grid.dialect()).stream()
        .filter(row -> row.line() == line)
        .findFirst()
        .orElse(new FirstLines.Row(line, List.of(), List.of()));
  }

  /** What blanks separate on a line. */
  public static List<String> words(FirstLines head, int line) {
    return line > head.lines().size() || head.lines().get(line - 1).isBlank()
        ? List.of()
        : List.of(head.lines().get(line - 1).strip().split("\\h+"));
  }

  /** From these cells of a record. */
  public static FileLayout.Place place(
      FirstLines.Row row, int name, int latitude, int longitude, int altitude) {
    return new FileLayout.Place(
        row.text(name),
        number(row.text(latitude)),
        number(row.text(longitude)),
        number(row.text(altitude)));
  }

  /** The nearest record above the header that holds numbers. */
  public static Optional<FirstLines.Row> above(Grid grid) {
    return grid.head().rows(grid.dialect()).stream()
        .filter(row -> row.line() < grid.headerLine() && row.values() > 1)
        .reduce((earlier, later) -> later);
  }

  /** The first match in the lines above the table, whatever the letter case. */
  public static Optional<Matcher> find(Grid grid, String wanted) {
    if (grid.preamble().isEmpty()) {
      return Optional.empty();
    }
    Pattern pattern = Pattern.compile(wanted, Pattern.CASE_INSENSITIVE);
    return grid.preamble().stream()
        .filter(line -> line.length() < LONGEST_LINE)
        .map(pattern::matcher)
        .filter(Matcher::find)
        .findFirst();
  }

  /** The number after a label in the lines above the table; NaN if there is none. */
  public static double numberAfter(Grid grid, String label) {
    return find(grid, label + "[\\h:=,;\"]*" + NUMBER)
        .map(found -> number(found.group(found.groupCount())))
        .orElse(Double.NaN);
  }

  /** With either decimal mark; NaN if the text is no number. */
  public static double number(String text) {
    return text.length() < 40 && WITH_EXPONENT.matcher(text).matches()
        ? Double.parseDouble(text.replace(',', '.').replace('−', '-'))
        : Double.NaN;
  }

  /** The standard time that a header gives in hours from UTC. */
  public static ClockZone zone(Source source, FirstLines.Row row, int cell) {
    return ClockZone.Civil.ofHours(number(row.text(cell)))
        .orElseThrow(
            () -> source.fault(row.line(), "the time zone must be hours from UTC. Correct it."));
  }
}
