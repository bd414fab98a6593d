package org.solarstats.engine.station.layout;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.solarstats.engine.station.grid.FirstLines;
import org.solarstats.engine.station.grid.Grid;
import org.solarstats.engine.station.grid.RowCells;
import org.solarstats.engine.station.grid.Tokenizer;
import org.solarstats.engine.station.time.DateOrder;
import org.solarstats.engine.station.time.TimeColumns.Part;
import org.solarstats.engine.station.time.TimePattern;
import org.solarstats.engine.station.time.TimePatternDetector;
import org.solarstats.engine.station.time.Timestamp;
import org.solarstats.engine.station.time.TimestampParser;

/** What the names and the first rows of a table show about the time in each of its columns. */
final class TimeEvidence {
  private final Grid grid;
  private final List<ColumnName> headings;
  private final List<FirstLines.Row> sample;
  private final Map<Integer, ColumnSample> samples = new HashMap<>();
  private final int[] dates;
  private final int[] timed;

  TimeEvidence(Grid grid, List<ColumnName> headings) {
    this.grid = grid;
    this.headings = headings;
    this.sample = grid.sample().stream().filter(row -> row.values() > 0).toList();
    this.dates = new int[headings.size()];
    this.timed = new int[headings.size()];
    List<TimestampParser> parsers =
        Arrays.stream(DateOrder.values()).map(TimestampParser::new).toList();
    Timestamp stamp = Timestamp.inEitherEra();
    try (Tokenizer records = grid.head().records(grid.dialect())) {
      RowCells cells = records.cells();
      for (FirstLines.Row row : sample) {
        records.skipTo(row.line());
        records.next();
        for (int c = 0; c < dates.length; c++) {
          for (int p = 0; p < parsers.size() && mayBeDate(row, c); p++) {
            if (parsers.get(p).parse(cells, c, stamp)) {
              dates[c]++;
              timed[c] += stamp.hasTime() && Math.floorMod(stamp.shown(), 86_400_000) != 0 ? 1 : 0;
              break;
            }
          }
        }
      }
    }
  }

  List<FirstLines.Row> rows() {
    return sample;
  }

  int width() {
    return dates.length;
  }

  boolean lacksHeader() {
    return grid.headerLine() == 0;
  }

  ColumnName heading(int column) {
    return headings.get(column);
  }

  boolean hasAnyDate(int column) {
    return dates[column] > 0;
  }

  /** Whether its dates have a time of day other than midnight. */
  boolean hasTimes(int column) {
    return timed[column] > 0;
  }

  /** The pattern of a column that is not read without one. Five digits may be a serial number. */
  Optional<TimePattern> patternOf(int column) {
    ColumnSample values = values(column);
    boolean read = dates[column] >= 0.9 * values.texts().size();
    boolean newYear =
        values.isWithin(10_000, 99_999)
            && Arrays.stream(values.numbers()).allMatch(v -> v % 1000 >= 1 && v % 1000 <= 366)
            && (headings.get(column).name().contains("ddd")
                || Arrays.stream(values.numbers()).map(v -> Math.floor(v / 1000)).distinct().count()
                    > 1);
    return (read && !newYear) || values.holds(FirstLines.Kind.TEXT)
        ? Optional.empty()
        : TimePatternDetector.find(values.texts());
  }

  /** Whether the columns before this one fail to tell the rows apart. */
  boolean repeats(int column) {
    return sample.stream()
            .map(row -> row.texts().stream().limit(column).toList())
            .distinct()
            .count()
        < sample.size();
  }

  boolean isTimeOfDay(int column) {
    ColumnName heading = headings.get(column);
    boolean plain =
        !heading.name().matches(".?")
            || heading.zone().isPresent()
            || (heading.name().isEmpty() && heading.isNamed());
    return is(column, TimeColumnNames.TIME)
        && (values(column).holdsNumbers() ? plain : values(column).holds(FirstLines.Kind.TIME));
  }

  Part timePart(int column) {
    return TimeOfDayDetector.partOf(values(column), headings.get(column));
  }

  /** Only a month may be a word. A column named "Day" often holds the day of the week. */
  int first(Part part) {
    return columns()
        .filter(
            c ->
                grid.headerLine() > 0
                    && TimeColumnNames.is(headings.get(c), part)
                    && !holdsDates(c)
                    && (part == Part.MONTH || !values(c).holds(FirstLines.Kind.TEXT)))
        .findFirst()
        .orElse(-1);
  }

  boolean holdsDates(int column) {
    return dates[column] > 0
        && 2 * dates[column]
            > (values(column).holdsNumbers() ? sample.size() : values(column).texts().size());
  }

  ColumnSample values(int column) {
    return samples.computeIfAbsent(column, c -> new ColumnSample(sample, c));
  }

  boolean is(int column, Pattern names) {
    return grid.headerLine() > 0 && headings.get(column).is(names);
  }

  IntStream columns() {
    return IntStream.range(0, dates.length);
  }

  private boolean mayBeDate(FirstLines.Row row, int column) {
    return row.kind(column) == FirstLines.Kind.TIME
        || (row.kind(column) == FirstLines.Kind.NUMBER && row.text(column).length() >= 5);
  }
}
