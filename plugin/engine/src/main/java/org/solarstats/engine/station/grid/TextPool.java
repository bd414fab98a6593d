package org.solarstats.engine.station.grid;

import java.util.Arrays;

/** The texts of one column. A recent text is given again, so its rows share one string. */
public final class TextPool {
  private static final int SLOTS = 1 << 8;

  private final byte[][] keys = new byte[SLOTS][];
  private final String[] texts = new String[SLOTS];
  private int slot;

  public String of(RowCells cells, int cell) {
    if (cells.isEmpty(cell)) {
      return "";
    }
    int from = cells.starts[cell];
    int to = cells.ends[cell];
    if (!holds(cells.bytes, from, to)) {
      int hash = 0;
      for (int i = from; i < to; i++) {
        hash = 31 * hash + cells.bytes[i];
      }
      slot = hash & (SLOTS - 1);
      if (!holds(cells.bytes, from, to)) {
        keys[slot] = Arrays.copyOfRange(cells.bytes, from, to);
        texts[slot] = cells.text(cell);
      }
    }
    return texts[slot];
  }

  /** Whether a text stands for none. Dashes and the like may be meant as they are. */
  public static boolean isMissing(String text) {
    return switch (text) {
      case "", "NA", "N/A", "n/a", "#N/A", "NaN", "nan", "NULL", "null" -> true;
      default -> false;
    };
  }

  private boolean holds(byte[] bytes, int from, int to) {
    byte[] key = keys[slot];
    return key != null && Arrays.equals(key, 0, key.length, bytes, from, to);
  }
}
