package org.solarstats.engine.station.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.solarstats.engine.station.grid.FirstLines;
import org.solarstats.engine.station.grid.Grid;
import org.solarstats.engine.station.grid.RowCells;
import org.solarstats.engine.station.grid.Tokenizer;
import org.solarstats.engine.station.time.DateOrder;
import org.solarstats.engine.station.time.TimeColumns;
import org.solarstats.engine.station.time.TimeColumns.Part;
import org.solarstats.engine.station.time.TimePattern;
import org.solarstats.engine.station.time.TimePatternDetector;
import org.solarstats.engine.station.time.Timestamp;
import org.solarstats.engine.station.time.TimestampParser;

/** Tells from names and from the first rows which columns hold the stamp, and which part of it. */
public final class TimeColumnDetector {
  private final Grid grid;
  private final List<ColumnName> headings;
  private final List<FirstLines.Row> sample;
  private final Map<Integer, ColumnSample> samples = new HashMap<>();
  private final int[] dates;
  private final int[] timed;

  public TimeColumnDetector(Grid grid, List<ColumnName> headings) {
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

  /** Empty where no column holds dates. */
  public Optional<TimeColumns> find() {
    Optional<TimeColumns> date = namedStamp().or(this::namedParts).or(this::unnamedParts);
    if (sample.isEmpty() && date.isEmpty()) {
      return columns()
          .filter(c -> is(c, TimeColumnNames.STAMP))
          .mapToObj(c -> new TimeColumns().with(Part.STAMP, c))
          .findFirst();
    }
    date.ifPresent(this::addTimeOfDay);
    return date;
  }

  /**
   * The columns that a user names, from the largest part to the smallest.
   *
   * @param yearIsSet whether a setting gives the year, so that the columns need not
   */
  public TimeColumns of(List<Integer> chosen, boolean yearIsSet) {
    TimeColumns time = new TimeColumns();
    Part expected = Part.STAMP;
    for (int i = 0; i < chosen.size(); i++) {
      int column = chosen.get(i);
      Optional<Part> named = TimeColumnNames.part(headings.get(column));
      Optional<TimePattern> pattern = i == 0 ? patternOf(column) : Optional.empty();
      Part part = named.orElse(expected);
      if (pattern.isPresent()) {
        time.written(pattern.get(), List.of(column));
        part = Part.STAMP;
      } else if (i == 0 && dates[column] > 0) {
        part = Part.STAMP;
      } else if (part == Part.STAMP && values(column).holdsMonthNames()) {
        part = Part.MONTH;
      } else if (part == Part.STAMP && values(column).holdsNumbers()) {
        boolean year =
            chosen.size() > 1
                && (values(column).holdsYears() || !(yearIsSet || values(column).max() > 99));
        part =
            year
                ? Part.YEAR
                : values(column).max() > 367
                    ? Part.STAMP
                    : isDayOfYear(chosen, i) ? Part.DAY_OF_YEAR : Part.MONTH;
      } else if (part == Part.MONTH && named.isEmpty() && isDayOfYear(chosen, i)) {
        part = Part.DAY_OF_YEAR;
      } else if (part == Part.DAY && !time.has(Part.MONTH)) {
        part = Part.DAY_OF_YEAR;
      } else if (part == Part.HOUR || (part == Part.MONTH && time.has(Part.HOUR))) {
        part = part == Part.HOUR ? timePart(column) : Part.MINUTE;
      }
      time.with(part, column);
      expected =
          switch (part) {
            case YEAR -> Part.MONTH;
            case MONTH -> Part.DAY;
            case STAMP, DAY, DAY_OF_YEAR -> Part.HOUR;
            case HOUR -> Part.MINUTE;
            default -> Part.SECOND;
          };
    }
    return time;
  }

  /** The user's pattern, for the chosen columns or else for those that it reads. */
  TimeColumns inPattern(TimePattern pattern, List<Integer> chosen, TimeColumns found) {
    List<List<Integer>> tried =
        new ArrayList<>(List.of(chosen.isEmpty() ? found.columns() : chosen));
    if (chosen.isEmpty()) {
      columns().forEach(c -> tried.add(List.of(c)));
      columns().skip(1).forEach(c -> tried.add(List.of(c - 1, c)));
    } else {
      tried.add(chosen.subList(0, 1));
    }
    List<Integer> joined =
        tried.stream().filter(each -> reads(pattern, each)).findFirst().orElse(tried.get(0));
    TimeColumns time = new TimeColumns();
    if (!joined.isEmpty()) {
      time.written(pattern, joined);
      if (chosen.isEmpty()) {
        addTimeOfDay(time);
      }
      for (int i = joined.size(); i < chosen.size(); i++) {
        time.with(
            i == 1 ? timePart(chosen.get(i)) : i == 2 ? Part.MINUTE : Part.SECOND, chosen.get(i));
      }
    }
    return time;
  }

  private boolean reads(TimePattern pattern, List<Integer> columns) {
    Timestamp stamp = new Timestamp();
    return sample.stream()
        .limit(5)
        .anyMatch(
            row ->
                pattern.parse(
                    columns.stream().map(row::text).collect(Collectors.joining(" ")), 2000, stamp));
  }

  private Optional<TimeColumns> namedStamp() {
    boolean hasYear = first(Part.YEAR) >= 0;
    IntPredicate named = c -> is(c, TimeColumnNames.STAMP);
    // Unnamed numbers are dates only if they change, and in the first column or as 20210621.
    IntPredicate unnamed =
        c ->
            !hasYear
                && (!values(c).holdsNumbers()
                    || ((c == 0
                            || values(c).texts().stream()
                                .allMatch(text -> text.matches("(19|20)\\d{6,12}")))
                        && !is(c, TimeColumnNames.IDENTIFIER)
                        && Arrays.stream(values(c).numbers()).distinct().count() > 1));
    for (IntPredicate candidate :
        List.of(named, unnamed.and(c -> !values(c).holdsNumbers()), unnamed)) {
      for (int column : columns().filter(candidate).toArray()) {
        Optional<TimePattern> pattern =
            patternOf(column).filter(found -> found.hasYear() || !hasYear);
        if (pattern.isPresent()) {
          return Optional.of(new TimeColumns().written(pattern.get(), List.of(column)));
        } else if (holdsDates(column)) {
          int whole = columns().filter(named.and(c -> timed[c] > 0)).findFirst().orElse(column);
          return Optional.of(new TimeColumns().with(Part.STAMP, whole));
        }
      }
    }
    return Optional.empty();
  }

  /** The pattern of a column that is not read without one. Five digits may be a serial number. */
  private Optional<TimePattern> patternOf(int column) {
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

  private Optional<TimeColumns> namedParts() {
    int year = first(Part.YEAR);
    int month =
        first(Part.MONTH) >= 0
            ? first(Part.MONTH)
            : columns().filter(c -> values(c).holdsMonthNames()).findFirst().orElse(-1);
    int day = first(Part.DAY);
    int dayOfYear = first(Part.DAY_OF_YEAR);
    if (month >= 0 && year < 0 && month > 0 && values(month - 1).holdsYears()) {
      year = month - 1;
    }
    if (month >= 0 && day < 0 && dayOfYear < 0 && repeats(month + 1)) {
      day =
          columns()
              .filter(
                  c ->
                      (c == month + 1 || is(c, TimeColumnNames.STAMP))
                          && values(c).isWithin(1, 31)
                          && values(c).counts()
                          && !isTimeOfDay(c))
              .findFirst()
              .orElse(-1);
    }
    TimeColumns time = new TimeColumns().with(Part.YEAR, year);
    // Tables of monthly means often list each month's mean day beside it.
    boolean monthly = month >= 0 && day < 0 && values(month).counts();
    if (month >= 0 && (day >= 0 || dayOfYear < 0 || monthly)) {
      return Optional.of(time.with(Part.MONTH, month).with(Part.DAY, day));
    } else if (dayOfYear >= 0 || (day >= 0 && (year >= 0 || values(day).max() > 31))) {
      return Optional.of(time.with(Part.DAY_OF_YEAR, dayOfYear >= 0 ? dayOfYear : day));
    }
    return Optional.empty();
  }

  /** Without usual names, only a year and what plainly goes on from there is taken. */
  private Optional<TimeColumns> unnamedParts() {
    int year = columns().limit(3).filter(c -> values(c).holdsYears()).findFirst().orElse(-1);
    if (year < 0 || year + 2 >= dates.length) {
      return Optional.empty();
    }
    int[][] ranges = {{1800, 2650}, {1, 12}, {1, 31}, {0, 24}, {0, 59}};
    List<Integer> parts = new ArrayList<>();
    for (int i = 0; i < ranges.length && year + i < dates.length - 1 && i == parts.size(); i++) {
      if (values(year + i).isWithin(ranges[i][0], ranges[i][1])
          && (i < 2 || (i == 2 && grid.headerLine() == 0 && year == 0) || repeats(year + i))) {
        parts.add(year + i);
      }
    }
    if (parts.size() == 1 && values(year + 1).isWithin(1, 366)) {
      parts.add(year + 1);
    }
    boolean plain = grid.headerLine() == 0 && year == 0 && parts.size() >= 3;
    ColumnSample smallest = values(parts.get(parts.size() - 1));
    boolean advances =
        smallest.counts()
            || (parts.size() == 2 && smallest.max() > 12 && values(year + 2).counts());
    return plain || (parts.size() >= 2 && advances)
        ? Optional.of(of(parts, false))
        : Optional.empty();
  }

  private void addTimeOfDay(TimeColumns time) {
    int stamp = time.column(Part.STAMP);
    boolean days = stamp >= 0 || time.has(Part.DAY) || time.has(Part.DAY_OF_YEAR);
    if ((stamp >= 0 && timed[stamp] > 0)
        || time.has(Part.HOUR)
        || time.pattern().filter(TimePattern::hasTime).isPresent()) {
      return;
    }
    int next = Collections.max(time.columns()) + 1;
    IntPredicate free =
        c ->
            !time.columns().contains(c)
                && (!holdsDates(c)
                    || (values(c).isWithin(0, 240_000) && repeats(c) && values(c).counts()));
    // A column without a usual name is the time of day only if the dates do not tell rows apart.
    IntPredicate follows =
        c ->
            c == next
                && days
                && (grid.headerLine() == 0 || repeats(c))
                && (values(c).holds(FirstLines.Kind.TIME)
                    || (repeats(c) && values(c).counts() && !is(c, TimeColumnNames.IDENTIFIER)));
    IntStream.concat(
            columns().filter(free.and(this::isTimeOfDay)), columns().filter(free.and(follows)))
        .findFirst()
        .ifPresent(c -> time.with(c == first(Part.MINUTE) ? Part.MINUTE : timePart(c), c));
    if (time.has(Part.HOUR)) {
      int hour = time.column(Part.HOUR);
      boolean minutesFollow =
          hour + 1 < dates.length
              && !time.columns().contains(hour + 1)
              && (headings.get(hour + 1).name().matches("mm(column\\d+)?")
                  || (first(Part.MINUTE) < 0
                      && repeats(hour + 1)
                      && values(hour + 1).isWithin(0, 59)
                      && values(hour + 1).counts()));
      time.with(Part.MINUTE, minutesFollow ? hour + 1 : first(Part.MINUTE));
      time.with(Part.SECOND, time.has(Part.MINUTE) ? first(Part.SECOND) : -1);
    }
  }

  /** Whether the columns before this one fail to tell the rows apart. */
  private boolean repeats(int column) {
    return sample.stream()
            .map(row -> row.texts().stream().limit(column).toList())
            .distinct()
            .count()
        < sample.size();
  }

  /** Whether a column is no month, by its own values or because no days follow it. */
  private boolean isDayOfYear(List<Integer> chosen, int index) {
    ColumnSample own = values(chosen.get(index));
    if (own.max() > 12 || index + 1 == chosen.size()) {
      return own.max() > 12;
    }
    ColumnSample next = values(chosen.get(index + 1));
    boolean hours = next.max() == 24 && Arrays.stream(own.numbers()).distinct().count() > 1;
    return !next.isWithin(1, 31) || hours;
  }

  private boolean isTimeOfDay(int column) {
    ColumnName heading = headings.get(column);
    boolean plain =
        !heading.name().matches(".?")
            || heading.zone().isPresent()
            || (heading.name().isEmpty() && heading.isNamed());
    return is(column, TimeColumnNames.TIME)
        && (values(column).holdsNumbers() ? plain : values(column).holds(FirstLines.Kind.TIME));
  }

  private Part timePart(int column) {
    return TimeOfDayDetector.partOf(values(column), headings.get(column));
  }

  private int first(Part part) {
    return columns()
        .filter(
            c ->
                grid.headerLine() > 0
                    && TimeColumnNames.is(headings.get(c), part)
                    && !holdsDates(c))
        .findFirst()
        .orElse(-1);
  }

  private boolean mayBeDate(FirstLines.Row row, int column) {
    return row.kind(column) == FirstLines.Kind.TIME
        || (row.kind(column) == FirstLines.Kind.NUMBER && row.text(column).length() >= 5);
  }

  private boolean holdsDates(int column) {
    return dates[column] > 0
        && 2 * dates[column]
            > (values(column).holdsNumbers() ? sample.size() : values(column).texts().size());
  }

  private ColumnSample values(int column) {
    return samples.computeIfAbsent(column, c -> new ColumnSample(sample, c));
  }

  private boolean is(int column, Pattern names) {
    return grid.headerLine() > 0 && headings.get(column).is(names);
  }

  private IntStream columns() {
    return IntStream.range(0, dates.length);
  }
}
