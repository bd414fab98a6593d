package org.solarstats.engine.serial;

import java.util.Arrays;
import org.solarstats.engine.distribution.Normal;

/** Counts standard normal values in cells of probability, by a guide table and no search. */
public final class CellFinder {
  private static final double REACH = 5;
  private static final int SLOTS_FOR_A_CELL = 4;

  /** The upper edge of each cell, as a normal score. */
  private final double[] tops;

  private final int[] guide;

  public CellFinder(double[] edges) {
    tops = new double[edges.length - 1];
    Arrays.setAll(tops, cell -> Normal.STANDARD.quantile(edges[cell + 1]));
    guide = new int[SLOTS_FOR_A_CELL * tops.length];
    for (int slot = 1; slot < guide.length; slot++) {
      guide[slot] = cellFrom(guide[slot - 1], (2.0 * slot / guide.length - 1) * REACH);
    }
  }

  public int cellOf(double z) {
    int slot = (int) ((z + REACH) * (guide.length / (2 * REACH)));
    return cellFrom(guide[Math.max(0, Math.min(slot, guide.length - 1))], z);
  }

  public int[] count(double[] scores) {
    int[] counts = new int[tops.length];
    for (double z : scores) {
      counts[cellOf(z)]++;
    }
    return counts;
  }

  private int cellFrom(int first, double z) {
    int cell = first;
    while (z > tops[cell]) {
      cell++;
    }
    return cell;
  }
}
