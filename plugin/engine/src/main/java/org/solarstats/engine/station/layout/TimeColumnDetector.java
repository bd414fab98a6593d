package org.solarstats.engine.station.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.solarstats.engine.station.grid.FirstLines;
import org.solarstats.engine.station.grid.Grid;
import org.solarstats.engine.station.time.TimeColumns;
import org.solarstats.engine.station.time.TimeColumns.Part;
import org.solarstats.engine.station.time.TimePattern;
import org.solarstats.engine.station.time.Timestamp;

/** Tells from names and from the first rows which columns hold the stamp, and which part of it. */
public final class TimeColumnDetector {
  private final TimeEvidence table;

  public TimeColumnDetector(Grid grid, List<ColumnName> headings) {
    this.table = new TimeEvidence(grid, headings);
  }

  /** Empty where no column holds dates. */
  public Optional<TimeColumns> find() {
    Optional<TimeColumns> date = namedStamp().or(this::namedParts).or(this::unnamedParts);
    if (table.rows().isEmpty() && date.isEmpty()) {
      return table
          .columns()
          .filter(c -> table.is(c, TimeColumnNames.STAMP))
          .mapToObj(c -> new TimeColumns().with(Part.STAMP, c))
          .findFirst();
    }
    date.ifPresent(this::addTimeOfDay);
    return date;
  }

  /** The user's pattern, for the chosen columns or else for those that it reads. */
  TimeColumns inPattern(TimePattern pattern, List<Integer> chosen, TimeColumns found) {
    List<List<Integer>> tried =
        new ArrayList<>(List.of(chosen.isEmpty() ? found.columns() : chosen));
    if (chosen.isEmpty()) {
      table.columns().forEach(c -> tried.add(List.of(c)));
      table.columns().skip(1).forEach(c -> tried.add(List.of(c - 1, c)));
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
            i == 1 ? table.timePart(chosen.get(i)) : i == 2 ? Part.MINUTE : Part.SECOND,
            chosen.get(i));
      }
    }
    return time;
  }

  private boolean reads(TimePattern pattern, List<Integer> columns) {
    Timestamp stamp = new Timestamp();
    return table.rows().stream()
        .limit(5)
        .anyMatch(
            row ->
                pattern.parse(
                    columns.stream().map(row::text).collect(Collectors.joining(" ")), 2000, stamp));
  }

  private Optional<TimeColumns> namedStamp() {
    boolean hasYear = table.first(Part.YEAR) >= 0;
    IntPredicate named = c -> table.is(c, TimeColumnNames.STAMP);
    // Unnamed numbers are dates only if they change, and in the first column or as 20210621.
    IntPredicate unnamed =
        c ->
            !hasYear
                && (!table.values(c).holdsNumbers()
                    || ((c == 0
                            || table.values(c).texts().stream()
                                .allMatch(text -> text.matches("(19|20)\\d{6,12}")))
                        && !table.is(c, TimeColumnNames.IDENTIFIER)
                        && Arrays.stream(table.values(c).numbers()).distinct().count() > 1));
    for (IntPredicate candidate :
        List.of(named, unnamed.and(c -> !table.values(c).holdsNumbers()), unnamed)) {
      for (int column : table.columns().filter(candidate).toArray()) {
        Optional<TimePattern> pattern =
            table.patternOf(column).filter(found -> found.hasYear() || !hasYear);
        if (pattern.isPresent()) {
          return Optional.of(new TimeColumns().written(pattern.get(), List.of(column)));
        } else if (table.holdsDates(column)) {
          int whole =
              table.columns().filter(named.and(c -> table.hasTimes(c))).findFirst().orElse(column);
          return Optional.of(new TimeColumns().with(Part.STAMP, whole));
        }
      }
    }
    return Optional.empty();
  }

  private Optional<TimeColumns> namedParts() {
    int year = table.first(Part.YEAR);
    int month =
        table.first(Part.MONTH) >= 0
            ? table.first(Part.MONTH)
            : table.columns().filter(c -> table.values(c).holdsMonthNames()).findFirst().orElse(-1);
    int day = table.first(Part.DAY);
    int dayOfYear = table.first(Part.DAY_OF_YEAR);
    if (month >= 0 && year < 0 && month > 0 && table.values(month - 1).holdsYears()) {
      year = month - 1;
    }
    if (month >= 0 && day < 0 && dayOfYear < 0 && table.repeats(month + 1)) {
      day =
          table
              .columns()
              .filter(
                  c ->
                      c != month
                          && (c == month + 1 || table.is(c, TimeColumnNames.STAMP))
                          && table.values(c).isWithin(1, 31)
                          && table.values(c).counts()
                          && !table.isTimeOfDay(c))
              .findFirst()
              .orElse(-1);
    }
    TimeColumns time = new TimeColumns().with(Part.YEAR, year);
    // Tables of monthly means often list each month's mean day beside it.
    boolean monthly = month >= 0 && day < 0 && table.values(month).counts();
    if (month >= 0 && (day >= 0 || dayOfYear < 0 || monthly)) {
      return Optional.of(time.with(Part.MONTH, month).with(Part.DAY, day));
    } else if (dayOfYear >= 0 || (day >= 0 && (year >= 0 || table.values(day).max() > 31))) {
      return Optional.of(time.with(Part.DAY_OF_YEAR, dayOfYear >= 0 ? dayOfYear : day));
    }
    return Optional.empty();
  }

  /** Without usual names, only a year and what plainly goes on from there is taken. */
  private Optional<TimeColumns> unnamedParts() {
    int year =
        table.columns().limit(3).filter(c -> table.values(c).holdsYears()).findFirst().orElse(-1);
    if (year < 0 || year + 2 >= table.width()) {
      return Optional.empty();
    }
    int[][] ranges = {{1800, 2650}, {1, 12}, {1, 31}, {0, 24}, {0, 59}};
    List<Integer> parts = new ArrayList<>();
    for (int i = 0; i < ranges.length && year + i < table.width() - 1 && i == parts.size(); i++) {
      if (table.values(year + i).isWithin(ranges[i][0], ranges[i][1])
          && (i < 2 || (i == 2 && table.lacksHeader() && year == 0) || table.repeats(year + i))) {
        parts.add(year + i);
      }
    }
    if (parts.size() == 1 && table.values(year + 1).isWithin(1, 366)) {
      parts.add(year + 1);
    }
    boolean plain = table.lacksHeader() && year == 0 && parts.size() >= 3;
    ColumnSample smallest = table.values(parts.get(parts.size() - 1));
    boolean advances =
        smallest.counts()
            || (parts.size() == 2 && smallest.max() > 12 && table.values(year + 2).counts());
    return plain || (parts.size() >= 2 && advances)
        ? Optional.of(ChosenTimeColumns.of(table, parts, false))
        : Optional.empty();
  }

  private void addTimeOfDay(TimeColumns time) {
    int stamp = time.column(Part.STAMP);
    boolean days = stamp >= 0 || time.has(Part.DAY) || time.has(Part.DAY_OF_YEAR);
    if ((stamp >= 0 && table.hasTimes(stamp))
        || time.has(Part.HOUR)
        || time.pattern().filter(TimePattern::hasTime).isPresent()) {
      return;
    }
    int next = Collections.max(time.columns()) + 1;
    IntPredicate free =
        c ->
            !time.columns().contains(c)
                && (!table.holdsDates(c)
                    || (table.values(c).isWithin(0, 240_000)
                        && table.repeats(c)
                        && table.values(c).counts()));
    // A column without a usual name is the time of day only if the dates do not tell rows apart.
    IntPredicate follows =
        c ->
            c == next
                && days
                && (table.lacksHeader() || table.repeats(c))
                && (table.values(c).holds(FirstLines.Kind.TIME)
                    || (table.repeats(c)
                        && table.values(c).counts()
                        && !table.is(c, TimeColumnNames.IDENTIFIER)));
    IntStream.concat(
            table.columns().filter(free.and(table::isTimeOfDay)),
            table.columns().filter(free.and(follows)))
        .findFirst()
        .ifPresent(
            c -> time.with(c == table.first(Part.MINUTE) ? Part.MINUTE : table.timePart(c), c));
    if (time.has(Part.HOUR)) {
      int hour = time.column(Part.HOUR);
      boolean minutesFollow =
          hour + 1 < table.width()
              && !time.columns().contains(hour + 1)
              && (table.heading(hour + 1).name().matches("mm(column\\d+)?")
                  || (table.first(Part.MINUTE) < 0
                      && table.repeats(hour + 1)
                      && table.values(hour + 1).isWithin(0, 59)
                      && table.values(hour + 1).counts()));
      time.with(Part.MINUTE, minutesFollow ? hour + 1 : table.first(Part.MINUTE));
      time.with(Part.SECOND, time.has(Part.MINUTE) ? table.first(Part.SECOND) : -1);
    }
  }
}
