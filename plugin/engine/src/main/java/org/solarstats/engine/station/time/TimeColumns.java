package org.solarstats.engine.station.time;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solarstats.engine.station.grid.DecimalMark;
import org.solarstats.engine.station.grid.RowCells;
import org.solarstats.engine.sun.Millis;

/** The columns that together give a row's stamp. */
public final class TimeColumns {
  /** What one of them holds, from the largest part to the smallest. */
  public enum Part {
    /** A date, with or without a time. */
    STAMP,
    YEAR,
    MONTH,
    DAY,
    DAY_OF_YEAR,
    /** A time such as 15:30. */
    CLOCK,
    /** A period such as 09:00-10:00, whose start is taken. */
    CLOCK_RANGE,
    /** 1530 for 15:30, and 30 for 00:30. */
    HHMM,
    /** 15.30 for 15:30. */
    HOUR_POINT_MINUTE,
    /** A spreadsheet's time: 0.5 for noon. */
    SHARE_OF_DAY,
    /** Whole or decimal. */
    HOUR,
    /** Of the hour, or else of the day. */
    MINUTE,
    /** Of the minute, or else of the day. */
    SECOND
  }

  private final Map<Part, Integer> columns = new EnumMap<>(Part.class);
  private int stampColumn = -1;
  private int clockColumn = -1;
  private Part[] timeParts = {};
  private int year;
  private int month;
  private int firstHour;
  private @Nullable TimePattern pattern;
  private List<Integer> patterned = List.of();

  /** By column, what the latest row that was not blank there had. */
  private int[] carried = {};

  private final Timestamp carriedDate = new Timestamp();
  private boolean hasCarriedDate;

  /** A column of -1 is none. */
  public TimeColumns with(Part part, int column) {
    columns.put(part, column);
    carried = new int[Math.max(carried.length, column + 1)];
    restart();
    stampColumn = column(Part.STAMP);
    clockColumn = column(Part.CLOCK);
    timeParts =
        Arrays.stream(Part.values())
            .filter(each -> each.compareTo(Part.CLOCK) > 0 && has(each))
            .toArray(Part[]::new);
    return this;
  }

  /**
   * Reads these columns, joined by a space, in a pattern. Times of day in other columns are added.
   */
  public TimeColumns written(TimePattern given, List<Integer> joined) {
    pattern = given;
    patterned = List.copyOf(joined);
    return with(Part.STAMP, joined.get(0));
  }

  public Optional<TimePattern> pattern() {
    return Optional.ofNullable(pattern);
  }

  /** For rows that lack a year, and with a month other than 0 for those that lack that too. */
  public TimeColumns within(int fixedYear, int fixedMonth) {
    year = fixedYear;
    month = fixedMonth;
    return this;
  }

  /** For hours that are numbered from 1, with minutes counted from the start of the hour. */
  public TimeColumns hoursFromOne() {
    firstHour = 1;
    return this;
  }

  /** Forgets the cells that blank ones repeat, before a new pass over the rows. */
  public void restart() {
    Arrays.fill(carried, -1);
    hasCarriedDate = false;
  }

  public boolean has(Part part) {
    return column(part) >= 0;
  }

  public int column(Part part) {
    return columns.getOrDefault(part, -1);
  }

  public List<Integer> columns() {
    return Stream.concat(patterned.stream(), columns.values().stream())
        .filter(column -> column >= 0)
        .distinct()
        .toList();
  }

  public boolean uses(int column) {
    return column >= 0 && (patterned.contains(column) || columns.containsValue(column));
  }

  /** Whether the time of day has columns of its own. */
  public boolean hasTimeOfDay() {
    return clockColumn >= 0 || timeParts.length > 0;
  }

  public boolean lacksYear() {
    return year == 0
        && (pattern != null ? !pattern.hasYear() : !has(Part.STAMP) && !has(Part.YEAR));
  }

  /** False where the cells are no stamp. */
  public boolean read(RowCells cells, TimestampParser parser, Timestamp stamp) {
    if (!(stampColumn >= 0 ? stamp(cells, parser, stamp) : date(cells, stamp))) {
      return endsYear(cells, stamp);
    } else if (clockColumn >= 0) {
      return parser.parseTime(cells, clockColumn, stamp);
    } else if (timeParts.length == 0) {
      return true;
    }
    double seconds = 0;
    for (Part part : timeParts) {
      seconds +=
          part == Part.CLOCK_RANGE
              ? ClockRange.startSeconds(cells.text(column(part)))
              : seconds(part, number(cells, column(part)));
    }
    // Two decimals of an hour or four of a day cannot hold a minute exactly.
    boolean coarse = !has(Part.SECOND) && Math.abs(Math.IEEEremainder(seconds, 60)) <= slack();
    long unit = coarse ? Millis.MINUTE : Millis.SECOND;
    return seconds >= 0 && stamp.setTime(Math.round(seconds * Millis.SECOND / unit) * unit);
  }

  private boolean stamp(RowCells cells, TimestampParser parser, Timestamp stamp) {
    boolean timeFollows = hasTimeOfDay();
    if (timeFollows && hasCarriedDate && cells.isEmpty(stampColumn)) {
      stamp.setShown(carriedDate.shown(), false);
      return true;
    }
    boolean valid =
        pattern == null
            ? parser.parse(cells, stampColumn, stamp)
            : pattern.parse(
                patterned.stream().map(cells::text).collect(Collectors.joining(" ")), year, stamp);
    if (timeFollows) {
      hasCarriedDate = valid;
      carriedDate.setShown(stamp.day(), false);
    }
    return valid;
  }

  /** Some loggers write the midnight that ends a year as hour 0 of the day after its last. */
  private boolean endsYear(RowCells cells, Timestamp stamp) {
    if (!has(Part.DAY_OF_YEAR)
        || timeParts.length == 0
        || Arrays.stream(timeParts).anyMatch(part -> number(cells, column(part)) != 0)) {
      return false;
    }
    double day = number(cells, column(Part.DAY_OF_YEAR));
    if (!(day >= 366 && stamp.setDayOfYear(year(cells), (int) day - 1))) {
      return false;
    }
    stamp.setShown(stamp.shown() + Millis.DAY, true);
    return true;
  }

  private double slack() {
    return has(Part.HOUR) ? 18.5 : 4.5;
  }

  private double seconds(Part part, double value) {
    return switch (part) {
      case HHMM ->
          value % 100 < 60 ? 3600 * Math.floor(value / 100) + 60 * (value % 100) : Double.NaN;
      case HOUR_POINT_MINUTE -> seconds(Part.HHMM, Math.rint(100 * value));
      case SHARE_OF_DAY -> 86_400 * value;
      case HOUR -> 3600 * (value - firstHour);
      case MINUTE -> value < 0 || (value > 60 && has(Part.HOUR)) ? Double.NaN : 60 * value;
      default -> value >= 0 && (value < 60 || timeParts.length == 1) ? value : Double.NaN;
    };
  }

  private int year(RowCells cells) {
    int y = has(Part.YEAR) ? part(cells, Part.YEAR) : year;
    return y >= 0 && y < 100 ? y + (y < 50 ? 2000 : 1900) : y;
  }

  private boolean date(RowCells cells, Timestamp stamp) {
    int y = year(cells);
    if (has(Part.DAY_OF_YEAR)) {
      double day = number(cells, column(Part.DAY_OF_YEAR));
      day = day % 1 > 0 ? day : part(cells, Part.DAY_OF_YEAR);
      long time = Math.round(day % 1 * 1440) * Millis.MINUTE;
      return stamp.setDayOfYear(y, (int) day) && (day % 1 == 0 || stamp.setTime(time));
    }
    int m = has(Part.MONTH) ? part(cells, Part.MONTH) : month;
    return has(Part.DAY) ? stamp.setDate(y, m, part(cells, Part.DAY)) : stamp.setMonth(y, m);
  }

  /**
   * A blank cell repeats the one above it, if the row has the smallest part. Otherwise -1 is none.
   */
  private int part(RowCells cells, Part part) {
    int column = column(part);
    if (cells.isEmpty(column)) {
      int smallest =
          columns.values().stream()
              .filter(each -> each >= 0)
              .reduce(column, (larger, smaller) -> smaller);
      return cells.isEmpty(smallest) ? -1 : carried[column];
    }
    double value = number(cells, column);
    int whole =
        value == (int) value
            ? (int) value
            : part == Part.MONTH ? MonthNames.number(cells.text(column)) : -1;
    carried[column] = whole;
    return whole;
  }

  /** No part of a stamp or a site groups its thousands, so either mark is a decimal one. */
  public static double number(RowCells cells, int column) {
    double point = cells.number(column, DecimalMark.POINT);
    if (Math.abs(point) < 1000) {
      return point;
    }
    double comma = cells.number(column, DecimalMark.COMMA);
    return Double.isNaN(point) || Math.abs(comma) < Math.abs(point) ? comma : point;
  }
}
