package org.solarstats.engine.quality;

import java.util.Arrays;
import java.util.function.LongConsumer;
import org.solarstats.engine.sun.Millis;

/**
 * Finds where global or diffuse radiation is zero or less although the sun is well up. Thick cloud
 * and snow on the instrument leave a little light. A true reading is rounded to zero only when the
 * sun is low, so a run of zeros must include a high sun, or else last for days.
 */
final class Outages {
  /** W/m² above the atmosphere. The darkest skies pass about 1 % of it. */
  private static final double HIGH_SUN_OF_SHORT_ROW = 400;

  private static final double HIGH_SUN_OF_LONG_ROW = 100;

  /** A thunderstorm can take a pyranometer's reading below zero for half an hour. */
  private static final long LEAST_TIME = Millis.HOUR;

  /** Wh/m² above the atmosphere that make a run an outage under a lower sun too. */
  private static final double LEAST_IRRADIATION = 3000;

  private final Occurrences found;
  private final LongConsumer faultyRows;
  private long[] rows = new long[8];
  private int waiting;
  private long firstWaiting;
  private long previous;
  private boolean inRun;
  private long timeUnderHighSun;
  private double irradiation;

  /** A search that counts each row of an outage, and passes on its number. */
  Outages(Occurrences found, LongConsumer faultyRows) {
    this.found = found;
    this.faultyRows = faultyRows;
  }

  /** Takes the next row. Nights and missing readings do not end a run. */
  void add(long row, double reading, double g0, long start, long length) {
    if (g0 <= 0 || Double.isNaN(reading)) {
      return;
    } else if (reading > 0) {
      inRun = false;
      waiting = 0;
      timeUnderHighSun = 0;
      irradiation = 0;
      return;
    }
    long time = length > 0 || !inRun ? length : Math.min(Math.abs(start - previous), Millis.HOUR);
    inRun = true;
    previous = start;
    if (g0 >= (Millis.isShort(length) ? HIGH_SUN_OF_SHORT_ROW : HIGH_SUN_OF_LONG_ROW)) {
      timeUnderHighSun += time;
    }
    if (RowChecks.isByDay(g0, length)) {
      irradiation += g0 * time / Millis.HOUR;
    }
    if (waiting == 0) {
      firstWaiting = start;
    } else if (waiting == rows.length) {
      rows = Arrays.copyOf(rows, 2 * waiting);
    }
    rows[waiting++] = row;
    if (timeUnderHighSun >= LEAST_TIME || irradiation >= LEAST_IRRADIATION) {
      Arrays.stream(rows, 0, waiting).forEach(faultyRows);
      found.add(waiting, firstWaiting, start);
      waiting = 0;
    }
  }
}
