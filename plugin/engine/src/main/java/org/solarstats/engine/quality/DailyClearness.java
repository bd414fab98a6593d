package org.solarstats.engine.quality;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.solarstats.engine.sun.Millis;

/** One station's clearness index day by day, or row by row where the rows are longer than a day. */
public final class DailyClearness {
  /**
   * A day's sums over its readings above zero.
   *
   * @param date days since 1970, on the table's clock
   */
  record Day(int date, double global, double g0, double readings) {
    double clearness() {
      return global / g0;
    }

    Day plus(Day other) {
      return new Day(date, global + other.global, g0 + other.g0, readings + other.readings);
    }
  }

  private static final int SUMS = 3;

  private int[] dates = new int[16];
  private float[] sums = new float[SUMS * dates.length];
  private int size;
  private long length;
  private double previous = Double.NaN;

  /**
   * Takes a row, by night too.
   *
   * @param clock the row's start on the table's clock, in milliseconds like its length
   */
  public void add(double global, double g0, long clock, long rowLength) {
    if (Double.isNaN(global)) {
      return;
    }
    length = rowLength;
    int date = (int) Math.floorDiv(clock + Math.min(length, Millis.DAY) / 2, Millis.DAY);
    if (size == 0 || dates[size - 1] != date) {
      if (size == dates.length) {
        dates = Arrays.copyOf(dates, size + size / 2);
        sums = Arrays.copyOf(sums, SUMS * dates.length);
      }
      dates[size++] = date;
    }
    // Outages, stuck values and repeated error codes say nothing about the sky.
    if (global > 0 && g0 > 0 && global != previous) {
      int at = SUMS * (size - 1);
      sums[at] += (float) global;
      sums[at + 1] += (float) g0;
      sums[at + 2]++;
    }
    previous = global;
  }

  /** The length of the latest row, in milliseconds. */
  long rowLength() {
    return length;
  }

  /** In order of time. A typical year, whose months come from different years, keeps its order. */
  List<Day> days() {
    List<Day> days =
        IntStream.range(0, size)
            .mapToObj(
                i -> new Day(dates[i], sums[SUMS * i], sums[SUMS * i + 1], sums[SUMS * i + 2]))
            .toList();
    long jumpsBack = IntStream.range(1, size).filter(i -> dates[i] < dates[i - 1]).count();
    if (jumpsBack == 0 || (jumpsBack < 12 && size >= 360 && size < 390)) {
      return days;
    }
    Map<Integer, Day> sorted = new TreeMap<>();
    days.forEach(day -> sorted.merge(day.date(), day, Day::plus));
    return new ArrayList<>(sorted.values());
  }
}
