package org.solarstats.engine.station.grid;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.util.Optional;
import java.util.regex.Pattern;
import org.solarstats.engine.station.source.Encodings;

/** How a file writes its numbers. The mark that is not the decimal one may group thousands. */
public enum DecimalMark {
  POINT('.', ','),
  COMMA(',', '.');

  /** So many digits and their power of ten are exact doubles, so one division rounds correctly. */
  private static final int EXACT_DIGITS = 15;

  private static final int LONGEST = 400;

  private static final double[] POWERS = {
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
  };

  private final char mark;
  private final char grouping;
  private final Pattern number;

  DecimalMark(char mark, char grouping) {
    this.mark = mark;
    this.grouping = grouping;
    this.number =
        Pattern.compile(
            "[-+]?((\\d+|[1-9]\\d{0,2}([%2$c'’\\h]\\d{3})+)([%1$c]\\d*)?|[%1$c]\\d+)([eE][-+]?\\d+)?"
                .formatted(mark, grouping));
  }

  /** The only mark with which the cell is a number: neither 15 nor 1,234 tells. */
  public static Optional<DecimalMark> shownBy(RowCells cells, int cell) {
    boolean point = !Double.isNaN(cells.number(cell, POINT));
    boolean comma = !Double.isNaN(cells.number(cell, COMMA));
    return point == comma ? Optional.empty() : Optional.of(point ? POINT : COMMA);
  }

  /** NaN where the bytes, of which there is at least one, are no number. */
  double parse(byte[] bytes, int from, int to) {
    boolean negative = bytes[from] == '-';
    int first = negative ? from + 1 : from;
    long digits = 0;
    int markAt = -1;
    for (int i = first; i < to; i++) {
      int digit = bytes[i] - '0';
      if (digit >= 0 && digit <= 9) {
        digits = 10 * digits + digit;
      } else if (bytes[i] == mark && markAt < 0) {
        markAt = i;
      } else {
        return rulesOut(bytes[i], to - i - 1) ? Double.NaN : unusual(bytes, from, to);
      }
    }
    int count = to - first - (markAt < 0 ? 0 : 1);
    if (count == 0) {
      return Double.NaN;
    } else if (count > EXACT_DIGITS) {
      return this == POINT
          ? JavaDoubleParser.parseDouble(bytes, from, to - from)
          : unusual(bytes, from, to);
    }
    double value = markAt < 0 ? (double) digits : digits / POWERS[to - 1 - markAt];
    return negative ? 0 - value : value;
  }

  /** Dates, times and most numbers with the other mark show at their first odd byte. */
  private boolean rulesOut(byte odd, int following) {
    return odd == ':' || odd == '/' || odd == '-' || (odd == grouping && following < 3);
  }

  private double unusual(byte[] bytes, int from, int to) {
    if (to - from > LONGEST || (bytes[from] > '9' && (bytes[from] | ' ') != 'i')) {
      return Double.NaN;
    }
    String text = Encodings.text(bytes, from, to).replace('−', '-').replace('–', '-');
    if (!number.matcher(text).matches()) {
      return switch (text) {
        case "Infinity", "inf", "Inf", "INF" -> Double.POSITIVE_INFINITY;
        case "-Infinity", "-inf", "-Inf", "-INF" -> Double.NEGATIVE_INFINITY;
        default -> Double.NaN;
      };
    }
    StringBuilder plain = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == mark || Character.isLetterOrDigit(c) || c == '-') {
        plain.append(c == mark ? '.' : c);
      }
    }
    return JavaDoubleParser.parseDouble(plain);
  }
}
