package org.solarstats.engine.station.time;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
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
    SECOND
  }

  private final Map<Part, Integer> columns = new EnumMap<>(Part.class);
  private int stampColumn = -1;
  private int clockColumn = -1;
  private Part[] timeParts = {};
  private int year;
  private int month;
  private int firstHour;

  /** A column of -1 is none. */
  public TimeColumns with(Part part, int column) {
    columns.put(part, column);
    stampColumn = column(Part.STAMP);
    clockColumn = column(Part.CLOCK);
    timeParts =
        Arrays.stream(Part.values())
            .filter(each -> each.compareTo(Part.CLOCK) > 0 && has(each))
            .toArray(Part[]::new);
    return this;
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

  public boolean has(Part part) {
    return column(part) >= 0;
  }

  public int column(Part part) {
    return columns.getOrDefault(part, -1);
  }

  public List<Integer> columns() {
    return columns.values().stream().filter(column -> column >= 0).toList();
  }

  public boolean lacksYear() {
    return !has(Part.STAMP) && !has(Part.YEAR) && year == 0;
  }

  /** False where the cells are no stamp. */
  public boolean read(RowCells cells, TimestampParser parser, Timestamp stamp) {
    if (!(stampColumn >= 0 ? parser.parse(cells, stampColumn, stamp) : date(cells, stamp))) {
      return false;
    } else if (clockColumn >= 0) {
      return parser.parseTime(cells, clockColumn, stamp);
    } else if (timeParts.length == 0) {
      return true;
    }
    double seconds = 0;
    for (Part part : timeParts) {
      seconds += seconds(part, number(cells, column(part)));
    }
    // Two decimals of an hour or four of a day cannot hold a minute exactly.
    boolean coarse = !has(Part.SECOND) && Math.abs(Math.IEEEremainder(seconds, 60)) <= slack();
    long unit = coarse ? Millis.MINUTE : Millis.SECOND;
    return seconds >= 0 && stamp.setTime(Math.round(seconds * Millis.SECOND / unit) * unit);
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
      default -> value >= 0 && value < 60 ? value : Double.NaN;
    };
  }

  private boolean date(RowCells cells, Timestamp stamp) {
    int y = has(Part.YEAR) ? whole(cells, Part.YEAR) : year;
    if (y >= 0 && y < 100) {
      y += y < 50 ? 2000 : 1900;
    }
    if (has(Part.DAY_OF_YEAR)) {
      double day = number(cells, column(Part.DAY_OF_YEAR));
      long time = Math.round(day % 1 * 1440) * Millis.MINUTE;
      return stamp.setDayOfYear(y, (int) day) && (day % 1 == 0 || stamp.setTime(time));
    }
    int m = has(Part.MONTH) ? whole(cells, Part.MONTH) : month;
    m = m >= 0 ? m : MonthNames.number(cells.text(column(Part.MONTH)));
    return has(Part.DAY) ? stamp.setDate(y, m, whole(cells, Part.DAY)) : stamp.setMonth(y, m);
  }

  private int whole(RowCells cells, Part part) {
    double value = number(cells, column(part));
    return value == (int) value ? (int) value : -1;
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
