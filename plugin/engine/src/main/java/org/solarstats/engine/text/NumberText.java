package org.solarstats.engine.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers as messages, figures and pages show them, in any locale. Tables keep full precision. */
public final class NumberText {
  public static final String MISSING = "–";

  private NumberText() {}

  /** "8,760". */
  public static String count(long value) {
    return count((double) value);
  }

  public static String count(double value) {
    return decimals(value, 0);
  }

  public static String decimals(double value, int decimals) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? MISSING : value > 0 ? "∞" : "−∞";
    }
    String digits = String.format(Locale.ROOT, "%,." + decimals + "f", Math.abs(value));
    return value < 0 && digits.matches(".*[1-9].*") ? "−" + digits : digits;
  }

  /** An index, a probability or a correlation. */
  public static String index(double value) {
    return decimals(value, 3);
  }

  /** Three significant digits, or all that come before the decimal point. */
  public static String significant(double value) {
    if (value == 0 || !Double.isFinite(value)) {
      return count(value);
    }
    BigDecimal rounded = new BigDecimal(value, new MathContext(3));
    int decimals = Math.max(0, 3 - rounded.precision() + rounded.scale());
    return decimals > 8
        ? String.format(Locale.ROOT, "%.2E", value).replace('-', '−')
        : decimals(value, decimals);
  }

  /** At most three significant digits, without trailing zeros: "0.5", "1230". */
  public static String brief(double value) {
    return brief(value, 3);
  }

  public static String brief(double value, int digits) {
    if (!Double.isFinite(value)) {
      return count(value);
    }
    return BigDecimal.valueOf(value)
        .round(new MathContext(digits))
        .stripTrailingZeros()
        .toPlainString();
  }

  /** Every digit and no exponent, for a column's name or a text that is read back: "0.0001". */
  public static String exact(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  /** Three significant digits in ASCII, as the permanent values of {@code status} have them. */
  public static String inStatus(double value) {
    return String.format(Locale.ROOT, "%.3g", value);
  }

  /** A share of 1, which is rounded neither to none nor to all unless it is. */
  public static String percent(double share) {
    if (Double.isNaN(share)) {
      return MISSING;
    } else if (share > 0 && share < 0.001) {
      return "< 0.1 %";
    } else if (share > 0.999 && share < 1) {
      return "> 99.9 %";
    }
    return decimals(100 * share, 1) + " %";
  }

  public static String pValue(double p) {
    return p < 0.001 ? "< 0.001" : index(p);
  }

  /** Seconds since midnight as "09:05:00". The day's end is "24:00:00". */
  public static String timeOfDay(long seconds) {
    return String.format(
        Locale.ROOT, "%02d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
  }

  /** The length of a row: "10 minutes", "1 month". */
  public static String step(double seconds) {
    return seconds >= 28 * 86_400 && seconds <= 31 * 86_400 + 3600 ? "1 month" : duration(seconds);
  }

  /** "90 minutes", "31 days". */
  public static String duration(double seconds) {

    int unit =
        seconds % 86_400 == 0 ? 86_400 : seconds % 3600 == 0 ? 3600 : seconds % 60 == 0 ? 60 : 1;
    String name = unit == 86_400 ? "day" : unit == 3600 ? "hour" : unit == 60 ? "minute" : "second";
    return seconds < 1 ? significant(seconds) + " seconds" : counted(seconds / unit, name);
  }

  public static String rows(long count) {
    return counted((double) count, "row");
  }

  /** "1 row", "8,760 rows". */
  public static String counted(double count, String noun) {
    return count(count) + " " + noun + (count == 1 ? "" : "s");
  }
}
