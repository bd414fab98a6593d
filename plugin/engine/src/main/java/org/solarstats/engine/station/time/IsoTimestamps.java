package org.solarstats.engine.station.time;

import java.time.DateTimeException;
import java.time.Duration;
import org.solarstats.engine.station.grid.RowCells;
import org.solarstats.engine.station.source.Encodings;

/** Reads 2024-06-21, then perhaps T or a blank and 12:30, seconds, and Z or +02:00. */
public final class IsoTimestamps {
  private static final int DATE = "2024-06-21".length();
  private static final int MINUTES = "2024-06-21T12:30".length();

  private IsoTimestamps() {}

  public static boolean parse(RowCells cells, int cell, Timestamp stamp) {
    if (cell >= cells.count) {
      return false;
    }
    return parse(cells.bytes, cells.starts[cell], cells.ends[cell], stamp);
  }

  /** Reads a period such as 2020-06-01T09:00/2020-06-01T10:00, and gives its start and length. */
  static boolean parsePeriod(RowCells cells, int cell, Timestamp stamp) {
    if (cell >= cells.count
        || cells.ends[cell] - cells.starts[cell] <= DATE
        || cells.bytes[cells.starts[cell] + 4] != '-') {
      return false;
    }
    byte[] b = cells.bytes;
    int from = cells.starts[cell];
    int to = cells.ends[cell];
    int slash = from + DATE;
    while (slash < to && b[slash] != '/') {
      slash++;
    }
    if (slash + 1 >= to) {
      return false;
    }
    long length;
    if (b[slash + 1] == 'P') {
      length = duration(Encodings.text(b, slash + 1, to));
    } else if (parse(b, slash + 1, to, stamp)) {
      long end = instant(stamp);
      length = parse(b, from, slash, stamp) ? end - instant(stamp) : 0;
    } else {
      return false;
    }
    if (length <= 0 || !parse(b, from, slash, stamp)) {
      return false;
    }
    stamp.setPeriod(length);
    return true;
  }

  private static long instant(Timestamp stamp) {
    return stamp.shown() - (stamp.offset() == Timestamp.NO_OFFSET ? 0 : 1000L * stamp.offset());
  }

  private static long duration(String text) {
    try {
      return text.equals("P1M") ? TimeStep.MONTH.millis() : Duration.parse(text).toMillis();
    } catch (DateTimeException | ArithmeticException e) {
      return 0;
    }
  }

  private static boolean parse(byte[] b, int from, int to, Timestamp stamp) {
    if (to - from < DATE
        || b[from + 4] != '-'
        || b[from + 7] != '-'
        || !stamp.setDate(
            100 * two(b, from) + two(b, from + 2), two(b, from + 5), two(b, from + 8))) {
      return false;
    }
    return to - from == DATE
        || (to - from >= MINUTES
            && (b[from + DATE] == 'T' || b[from + DATE] == ' ')
            && b[from + DATE + 3] == ':'
            && time(b, from + DATE + 1, to, stamp));
  }

  private static boolean time(byte[] b, int from, int to, Timestamp stamp) {
    int at = from + "12:30".length();
    int second = 0;
    int milli = 0;
    if (at + 3 <= to && b[at] == ':') {
      second = two(b, at + 1);
      at += 3;
      if (at + 1 < to && b[at] == '.') {
        at++;
        for (int worth = 100; at < to && b[at] >= '0' && b[at] <= '9'; worth /= 10) {
          milli += worth * (b[at++] - '0');
        }
      }
    }
    if (!stamp.setTime(two(b, from), two(b, from + 3), second, milli)) {
      return false;
    } else if (at == to) {
      return true;
    } else if (b[at] == 'Z') {
      return at + 1 == to && stamp.setOffset(1, 0, 0);
    }
    return at + "+02:00".length() == to
        && (b[at] == '+' || b[at] == '-')
        && b[at + 3] == ':'
        && stamp.setOffset(b[at] == '+' ? 1 : -1, two(b, at + 1), two(b, at + 4));
  }

  /** Two digits; anything else gives a number too large for any part of a stamp. */
  private static int two(byte[] b, int at) {
    int tens = b[at] - '0';
    int ones = b[at + 1] - '0';
    return (tens | ones | (9 - tens) | (9 - ones)) < 0 ? 9999 : 10 * tens + ones;
  }
}
