package org.solarstats.engine.quality;

import java.util.Arrays;
import org.solarstats.engine.sun.Millis;

/** Finds where one instrument repeats exactly the same value while the sun moves on. */
final class StuckValues {
  /** Takes a row of a stuck run: its number, and the start of its interval. */
  @FunctionalInterface
  interface Receiver {
    void accept(long row, long start);
  }

  /** Coarsely rounded hours or days repeat a few times by chance. */
  private static final int LEAST_ROWS = 5;

  private final long leastTime;
  private final Receiver stuckRows;
  private long[] rows = new long[LEAST_ROWS];
  private long[] starts = new long[LEAST_ROWS];
  private int waiting;
  private boolean stuck;
  private double value = Double.NaN;
  private long time;
  private long previous;

  /**
   * A search for runs that last at least so many milliseconds.
   *
   * @param stuckRows takes each row of such a run, once the run is long enough
   */
  StuckValues(long leastTime, Receiver stuckRows) {
    this.leastTime = leastTime;
    this.stuckRows = stuckRows;
  }

  /** Takes the next reading by day. The night between two readings does not count as time. */
  void add(long row, double reading, long start, long length) {
    if (reading != value) {
      endRun();
      value = reading;
    } else if (length == 0) {
      time += Math.min(Math.abs(start - previous), Millis.HOUR);
    }
    previous = start;
    time += length;
    if (waiting == rows.length) {
      rows = Arrays.copyOf(rows, 2 * waiting);
      starts = Arrays.copyOf(starts, 2 * waiting);
    }
    rows[waiting] = row;
    starts[waiting++] = start;
    stuck |= waiting >= LEAST_ROWS && time >= leastTime;
    if (stuck) {
      for (int i = 0; i < waiting; i++) {
        stuckRows.accept(rows[i], starts[i]);
      }
      waiting = 0;
    }
  }

  /** Takes a reading that may rightly repeat, such as no beam under cloud. */
  void endRun() {
    value = Double.NaN;
    waiting = 0;
    time = 0;
    stuck = false;
  }
}
