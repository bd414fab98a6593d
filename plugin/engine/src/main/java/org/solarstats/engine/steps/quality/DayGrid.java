package org.solarstats.engine.steps.quality;

import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.solarstats.engine.sun.Millis;

/**
 * One station's radiation and failures by day and time of day. Once it has too many columns, each
 * pair becomes one, so its size does not grow with the record.
 */
final class DayGrid {
  static final int CELLS = 96;
  private static final long CELL = Millis.DAY / CELLS;
  private static final int MOST_COLUMNS = 1100;

  /** Sums for each quarter of an hour. */
  record Sums(double[] radiation, int[] readings, int[] failures, int[] verdicts) {
    Sums() {
      this(new double[CELLS], new int[CELLS], new int[CELLS], new int[CELLS]);
    }

    Sums plus(Sums other) {
      for (int cell = 0; cell < CELLS; cell++) {
        radiation[cell] += other.radiation[cell];
        readings[cell] += other.readings[cell];
        failures[cell] += other.failures[cell];
        verdicts[cell] += other.verdicts[cell];
      }
      return this;
    }
  }

  private final int offset;
  private NavigableMap<Long, Sums> columns = new TreeMap<>();
  private int daysPerColumn = 1;
  private @Nullable Sums latest;
  private long latestDay;

  /** A grid on the clock with this offset from UTC, in seconds. */
  DayGrid(int offset) {
    this.offset = offset;
  }

  /** Adds to every cell that an interval covers, or else to the one that holds it. */
  void add(long start, long length, double radiation, int failures, int verdicts) {
    long clock = start + Millis.SECOND * offset;
    long first = Math.floorDiv(clock + Math.min(length, CELL) / 2, CELL);
    long cells = Math.max(1, (length + CELL / 2) / CELL);
    for (long number = first; number < first + cells; number++) {
      Sums sums = column(Math.floorDiv(number, CELLS));
      int cell = Math.floorMod(number, CELLS);
      if (!Double.isNaN(radiation)) {
        sums.radiation()[cell] += radiation;
        sums.readings()[cell]++;
      }
      sums.failures()[cell] += failures;
      sums.verdicts()[cell] += verdicts;
    }
  }

  private Sums column(long day) {
    if (latest == null || day != latestDay) {
      if (columns.size() > MOST_COLUMNS) {
        NavigableMap<Long, Sums> wider = new TreeMap<>();
        columns.forEach((number, sums) -> wider.merge(Math.floorDiv(number, 2), sums, Sums::plus));
        columns = wider;
        daysPerColumn *= 2;
      }
      latest = columns.computeIfAbsent(Math.floorDiv(day, daysPerColumn), number -> new Sums());
      latestDay = day;
    }
    return latest;
  }

  int offset() {
    return offset;
  }

  int daysPerColumn() {
    return daysPerColumn;
  }

  /** By number: a column's first day is its number times the days in a column. */
  NavigableMap<Long, Sums> columns() {
    return columns;
  }
}
