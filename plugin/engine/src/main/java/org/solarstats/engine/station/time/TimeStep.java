package org.solarstats.engine.station.time;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.solarstats.engine.sun.Millis;
import org.solarstats.engine.table.NumberColumn;
import org.solarstats.engine.text.NumberText;

/**
 * The time that one row covers.
 *
 * @param millis its length; for a calendar month, that of an average one
 */
public record TimeStep(long millis) {
  public static final TimeStep DAY = new TimeStep(Millis.DAY);
  public static final TimeStep MONTH = new TimeStep(2_629_746 * Millis.SECOND);
  public static final TimeStep HOUR = new TimeStep(Millis.HOUR);
  public static final TimeStep NONE = new TimeStep(0);

  private static final Pattern LENGTH = Pattern.compile("(\\d{1,8}(?:\\.\\d{1,6})?)? ?([a-z]+)");
  private static final String EXPECTED = "a length such as 30s, 10min, 1h or 1d, or month";

  static TimeStep parse(String text) {
    Matcher length = LENGTH.matcher(text.toLowerCase(Locale.ROOT));
    if (!length.matches()) {
      throw new IllegalArgumentException(EXPECTED);
    }
    long unit =
        switch (length.group(2)) {
          case "s", "sec", "second", "seconds" -> Millis.SECOND;
          case "min", "minute", "minutes" -> Millis.MINUTE;
          case "h", "hour", "hours" -> Millis.HOUR;
          case "d", "day", "days" -> Millis.DAY;
          case "month" -> MONTH.millis;
          default -> throw new IllegalArgumentException(EXPECTED);
        };
    String count = length.group(1) == null ? "1" : length.group(1);
    long millis = new BigDecimal(count).multiply(BigDecimal.valueOf(unit)).longValue();
    if (millis == 0 || millis > 366 * Millis.DAY || (unit == MONTH.millis && millis != unit)) {
      throw new IllegalArgumentException(EXPECTED);
    }
    return new TimeStep(millis);
  }

  public boolean isMonth() {
    return millis == MONTH.millis;
  }

  /** Whether rows follow the calendar, and so may be an hour longer or shorter than usual. */
  public boolean isWholeDays() {
    return isMonth() || (millis > 0 && millis % Millis.DAY == 0);
  }

  /** As a reader sees it: "10 minutes". */
  public String words() {
    return NumberText.step(millis / 1000.0);
  }

  /** As the setting takes it. */
  @Override
  public String toString() {
    if (isWholeDays()) {
      return isMonth() ? "month" : millis / Millis.DAY + "d";
    } else if (millis > 0 && millis % Millis.MINUTE == 0) {
      return millis % Millis.HOUR == 0
          ? millis / Millis.HOUR + "h"
          : millis / Millis.MINUTE + "min";
    }
    return NumberColumn.format(millis / 1000.0) + "s";
  }
}
