package org.solarstats.engine.station.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.solarstats.engine.station.source.Encodings;

/**
 * The cells of the current record, without padding and quotes, as ranges of the reader's bytes.
 * Cells past the last are empty.
 */
public final class RowCells {
  private static final byte[] NOTHING = new byte[0];
  private static final String[] TOTALS = {"Total", "Totals", "TOTAL", "Sum", "Mean", "Average"};

  public byte[] bytes = NOTHING;
  public int[] starts = new int[16];
  public int[] ends = new int[16];
  public int count;
  int lineStart;
  long line;
  boolean quoted;
  boolean terminated;

  RowCells() {}

  public int count() {
    return count;
  }

  /** The line on which the record begins, from 1. */
  public long line() {
    return line;
  }

  /** Whether a line break follows, which only the last record may lack. */
  public boolean isTerminated() {
    return terminated;
  }

  public boolean isEmpty(int cell) {
    return cell >= count || starts[cell] == ends[cell];
  }

  /** Whether the cell is empty or holds one of the usual words for no value, such as NA. */
  public boolean isMissing(int cell) {
    return isEmpty(cell) || MissingWords.has(bytes, starts[cell], ends[cell]);
  }

  /** NaN where the cell is no number. */
  public double number(int cell, DecimalMark mark) {
    return isEmpty(cell) ? Double.NaN : mark.parse(bytes, starts[cell], ends[cell]);
  }

  /** Whether digits stand for a code, as 007 and those too many for a number do. */
  public boolean isCode(int cell) {
    int length = ends[cell] - starts[cell];
    boolean code = length > 15 || (length > 1 && bytes[starts[cell]] == '0');
    for (int i = starts[cell]; code && i < ends[cell]; i++) {
      code = bytes[i] >= '0' && bytes[i] <= '9';
    }
    return code;
  }

  public String text(int cell) {
    if (isEmpty(cell)) {
      return "";
    }
    int from = starts[cell];
    int after = from;
    while (after < ends[cell] && bytes[after] == '\'') {
      after++;
    }
    // An apostrophe before such a sign only keeps spreadsheets from running the text as a formula.
    boolean guarded = after > from && after < ends[cell] && "=+-@\t\r".indexOf(bytes[after]) >= 0;
    return Encodings.text(bytes, guarded ? from + 1 : from, ends[cell]);
  }

  public List<String> texts() {
    List<String> texts = new ArrayList<>();
    for (int cell = 0; cell < count; cell++) {
      texts.add(text(cell));
    }
    return texts;
  }

  /** Whether the record begins as a spreadsheet's row of totals does. */
  public boolean isTotals() {
    for (int i = 0; i < TOTALS.length && bytes[starts[0]] >= 'A'; i++) {
      String word = TOTALS[i];
      int same = 0;
      while (same < word.length()
          && word.length() == ends[0] - starts[0]
          && bytes[starts[0] + same] == word.charAt(same)) {
        same++;
      }
      if (same == word.length()) {
        return true;
      }
    }
    return false;
  }

  /** Whether the cells are these texts, as those of a repeated header are. */
  public boolean holds(List<String> names) {
    int last = names.size() - 1;
    return !isEmpty(last)
        && bytes[starts[last]] == (byte) names.get(last).charAt(0)
        && texts().equals(names);
  }

  /** The start of a cell in quotes, for a message. */
  public String shown(int cell) {
    return shown(text(cell));
  }

  public static String shown(String text) {
    String start = text.length() > 60 ? text.substring(0, 57) + "..." : text;
    return "'" + start.replaceAll("\\p{Cc}", " ") + "'";
  }

  /** As much of a text as a name or a stamp can be, so that patterns never meet a megabyte. */
  public static String start(String text) {
    return text.substring(0, Math.min(text.length(), 200));
  }

  /** The number of cells up to the last that is not empty. */
  public int filled() {
    int filled = count;
    while (filled > 0 && starts[filled - 1] == ends[filled - 1]) {
      filled--;
    }
    return filled;
  }

  void add(int start, int end) {
    if (count == starts.length) {
      starts = Arrays.copyOf(starts, 2 * count);
      ends = Arrays.copyOf(ends, 2 * count);
    }
    starts[count] = start;
    ends[count++] = end;
  }

  /** Adds a cell less its padding, of which a no-break space in either encoding is a kind. */
  void addTrimmed(int start, int end) {
    int from = start;
    int to = end;
    while (from < to && bytes[from] <= ' ') {
      if (bytes[from] >= 0 || bytes[from] == (byte) 0xa0) {
        from++;
      } else if (bytes[from] == (byte) 0xc2 && bytes[from + 1] == (byte) 0xa0) {
        from += 2;
      } else {
        break;
      }
    }
    while (from < to && bytes[to - 1] <= ' ') {
      if (bytes[to - 1] >= 0 || (bytes[to - 1] == (byte) 0xa0 && bytes[to - 2] >= 0)) {
        to--;
      } else if (bytes[to - 1] == (byte) 0xa0 && bytes[to - 2] == (byte) 0xc2) {
        to -= 2;
      } else {
        break;
      }
    }
    add(from, to);
  }
}
