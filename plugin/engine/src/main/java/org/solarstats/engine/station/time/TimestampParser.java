package org.solarstats.engine.station.time;

import java.util.Locale;
import org.solarstats.engine.station.grid.RowCells;
import org.solarstats.engine.station.source.Encodings;
import org.solarstats.engine.sun.Millis;

/**
 * Reads dates and times as people and loggers write them: 21/06/2024 3:30 PM, 21-Jun-24, 20240621
 * 1530, a spreadsheet's serial number or Unix time. A cell is cut into runs of digits, whose
 * lengths and separators tell what they are.
 */
public final class TimestampParser {
  private static final int MOST_PARTS = 10;
  private static final int LONGEST = 48;

  /** Stands for the length of a part that is a month's name. */
  private static final int NAMED = 0;

  /** A spreadsheet's serial number of 1970-01-01. */
  private static final int SERIAL_1970 = 25_569;

  private final DateOrder order;
  private final long[] values = new long[MOST_PARTS];
  private final int[] lengths = new int[MOST_PARTS];
  private final byte[] before = new byte[MOST_PARTS];
  private final SpreadsheetDates conversions;
  private int count;
  private int halfDay;
  private int zoneHours;
  private boolean neededOrder;

  public TimestampParser(DateOrder order) {
    this(order, new SpreadsheetDates(false));
  }

  public TimestampParser(DateOrder order, SpreadsheetDates conversions) {
    this.order = order;
    this.conversions = conversions;
  }

  public DateOrder order() {
    return order;
  }

  /** Whether any date so far was read by the order that this parser was given. */
  public boolean neededOrder() {
    return neededOrder;
  }

  /** Reads a date, with or without a time. */
  public boolean parse(RowCells cells, int cell, Timestamp stamp) {
    if (IsoTimestamps.parse(cells, cell, stamp)) {
      conversions.takeConverted(stamp);
      return true;
    } else if (IsoTimestamps.parsePeriod(cells, cell, stamp)) {
      return true;
    } else if (!cut(cells, cell) || before[0] != 0) {
      return false;
    } else if (lengths[0] >= 5) {
      return unseparated(stamp);
    } else if (count == 2) {
      int year = lengths[0] == 4 ? 0 : 1;
      return lengths[year] == 4
          && lengths[1 - year] <= 2
          && (before[1] == '-' || before[1] == '/' || lengths[1 - year] == NAMED)
          && stamp.setMonth((int) values[year], (int) values[1 - year]);
    }
    return count >= 3 && before[1] != ':' && before[2] != ':' && date(stamp) && time(3, stamp);
  }

  /** Adds a time such as 15:30, 3:30 PM or 1530 UTC to a date. */
  public boolean parseTime(RowCells cells, int cell, Timestamp stamp) {
    return cut(cells, cell) && before[0] == 0 && time(0, stamp);
  }

  private boolean date(Timestamp stamp) {
    if (lengths[2] > 4 || lengths[1] > 2) {
      return false;
    }
    DateOrder found;
    if (lengths[0] == 4) {
      found = DateOrder.YMD;
    } else if (lengths[0] == NAMED) {
      found = DateOrder.MDY;
    } else if (lengths[1] == NAMED && (lengths[2] == 4 || order != DateOrder.YMD)) {
      found = DateOrder.DMY;
    } else {
      found = order;
      neededOrder = true;
      conversions.takeText(values[0], values[1]);
    }
    return switch (found) {
      case YMD -> stamp.setDate(year(0), (int) values[1], (int) values[2]);
      case DMY -> stamp.setDate(year(2), (int) values[1], (int) values[0]);
      case MDY -> stamp.setDate(year(2), (int) values[0], (int) values[1]);
    };
  }

  /** Two digits are a year from 1950 to 2049. */
  private int year(int part) {
    int year = (int) values[part];
    return lengths[part] == 2 && (part == 2 || lengths[2] == 2)
        ? year + (year < 50 ? 2000 : 1900)
        : year;
  }

  private boolean unseparated(Timestamp stamp) {
    long digits = values[0];
    int length = lengths[0];
    long year = digits / power(length - 4);
    if (length == 5) {
      return serial(stamp);
    } else if (year < 1800 || year > 2099 || length % 2 == 1) {
      return length == 7
          ? count == 1 && year <= 2099 && stamp.setDayOfYear((int) year, (int) (digits % 1000))
          : unix(stamp);
    } else if (length == 6) {
      return count == 1 && stamp.setMonth((int) year, (int) (digits % 100));
    }
    long date = digits / power(length - 8);
    values[0] = digits % power(length - 8);
    lengths[0] = length - 8;
    return stamp.setDate((int) year, (int) (date / 100 % 100), (int) (date % 100))
        && time(length == 8 ? 1 : 0, stamp);
  }

  /** Few decimals cannot hold a minute exactly, so a whole one within their precision is taken. */
  private boolean serial(Timestamp stamp) {
    if (count > 2 || (count == 2 && !isFraction(1)) || values[0] < 10_000 || values[0] > 73_000) {
      return false;
    }
    double precision = count == 1 ? 0 : (double) Millis.DAY / power(lengths[1]);
    double time = count == 1 ? 0 : values[1] * precision;
    long unit =
        Math.abs(Math.IEEEremainder(time, 60_000)) <= precision ? Millis.MINUTE : Millis.SECOND;
    long shown = (values[0] - SERIAL_1970) * Millis.DAY + Math.round(time / unit) * unit;
    stamp.setShown(shown, time > 0);
    return true;
  }

  private boolean unix(Timestamp stamp) {
    boolean seconds = lengths[0] == 9 || lengths[0] == 10;
    if (count > 1 || !(seconds || lengths[0] == 12 || lengths[0] == 13)) {
      return false;
    }
    stamp.setShown(seconds ? values[0] * 1000 : values[0], true);
    return stamp.setOffset(1, 0, 0);
  }

  private boolean time(int first, Timestamp stamp) {
    if (first == count) {
      return true;
    }
    int part = first + 1;
    long clock;
    if (lengths[first] > 2) {
      clock = lengths[first] <= 4 ? values[first] * 100 : values[first];
    } else {
      clock = values[first] * 10_000;
      for (int worth = 100; worth > 0 && part < count && isMinutes(part); worth /= 100) {
        clock += worth * values[part++];
      }
    }
    long milli = 0;
    if (part < count && isFraction(part) && (part == first + 3 || lengths[first] == 6)) {
      milli = (long) (1000.0 * values[part] / power(lengths[part]));
      part++;
    }
    long hour = clock / 10_000;
    if (lengths[first] == NAMED || lengths[first] > 6 || (halfDay >= 0 && hour > 12)) {
      return false;
    }
    hour = halfDay < 0 ? hour : hour % 12 + 12L * halfDay;
    return stamp.setTime(hour, clock / 100 % 100, clock % 100, milli) && offset(part, stamp);
  }

  private boolean offset(int part, Timestamp stamp) {
    if (part == count) {
      return zoneHours < 0 || stamp.setOffset(1, zoneHours, 0);
    } else if (before[part] != '+' && before[part] != '-') {
      return false;
    }
    int sign = before[part] == '+' ? 1 : -1;
    if (part + 1 < count) {
      return part + 2 == count && stamp.setOffset(sign, values[part], values[part + 1]);
    }
    long hhmm = lengths[part] > 2 ? values[part] : 100 * values[part];
    return stamp.setOffset(sign, hhmm / 100, hhmm % 100);
  }

  private boolean isMinutes(int part) {
    return before[part] == ':' ? lengths[part] <= 2 : before[part] == '.' && lengths[part] == 2;
  }

  private boolean isFraction(int part) {
    return before[part] == '.' || before[part] == ',';
  }

  private boolean cut(RowCells cells, int cell) {
    if (cells.isEmpty(cell) || cells.ends[cell] - cells.starts[cell] > LONGEST) {
      return false;
    }
    byte[] bytes = cells.bytes;
    int to = cells.ends[cell];
    count = 0;
    halfDay = -1;
    zoneHours = -1;
    byte separator = 0;
    for (int at = cells.starts[cell]; at < to; ) {
      int start = at;
      if (count == MOST_PARTS) {
        return false;
      } else if (isDigit(bytes[at])) {
        long value = 0;
        while (at < to && isDigit(bytes[at])) {
          value = 10 * value + (bytes[at++] - '0');
        }
        if (at - start > 18) {
          return false;
        }
        add(value, at - start, separator);
        separator = ' ';
      } else if (isLetter(bytes[at])) {
        while (at < to && isLetter(bytes[at])) {
          at++;
        }
        String word = Encodings.text(bytes, start, at).toLowerCase(Locale.ROOT);
        if (!word(word, separator)) {
          return false;
        }
        separator = count == 0 ? 0 : after(word);
      } else if (" -/.:,+_".indexOf(bytes[at++]) < 0) {
        return false;
      } else if (bytes[start] != ' ' && (count > 0 || bytes[start] != ',')) {
        separator = bytes[start];
      }
    }
    return count > 0 && separator != '-' && separator != '/' && separator != '+';
  }

  /** The separator that a word stands for, as those for year and hour do in East Asian dates. */
  private static byte after(String word) {
    return (byte)
        switch (word) {
          case "年", "년" -> '-';
          case "h", "時", "时", "시", "点", "分", "분" -> ':';
          default -> ' ';
        };
  }

  private boolean word(String word, byte separator) {
    switch (word.replace('\u202f', ' ').strip()) {
      case "am", "a", "午前", "上午", "오전" -> halfDay = 0;
      case "pm", "p", "午後", "下午", "오후" -> halfDay = 1;
      case "z", "utc", "gmt" -> zoneHours = 0;
      case "cet", "mez" -> zoneHours = 1;
      case "cest", "mesz" -> zoneHours = 2;
      case "", "t", "h", "m", "st", "nd", "rd", "th", "de", "at", "uhr" -> {}
      case "年", "月", "日", "号", "時", "时", "点", "分", "秒", "년", "월", "일", "시", "분", "초" -> {}
      default -> {
        int month = MonthNames.number(word);
        if (month == 0) {
          return count == 0 && word.matches("(mon|tue|wed|thu|fri|sat|sun)(\\w{0,3}day)?");
        }
        add(month, NAMED, separator);
      }
    }
    return true;
  }

  private void add(long value, int length, byte separator) {
    values[count] = value;
    lengths[count] = length;
    before[count++] = separator;
  }

  private static boolean isDigit(byte b) {
    return b >= '0' && b <= '9';
  }

  private static boolean isLetter(byte b) {
    return b < 0 || ((b | ' ') >= 'a' && (b | ' ') <= 'z');
  }

  private static long power(int exponent) {
    long power = 1;
    for (int i = 0; i < exponent; i++) {
      power *= 10;
    }
    return power;
  }
}
