package org.solarstats.engine.aggregation;

import java.time.LocalDate;
import java.time.Month;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;

/** One station's days or months of the calendar, each averaged over the years that have it. */
public final class AverageYear {
  /** Midway between two leap years, so its sun is within 3 hours' course of an average year's. */
  private static final int YEAR = 2002;

  /** Takes a day or month of the average year, and how many years had its first value. */
  @FunctionalInterface
  public interface Receiver {
    void accept(LocalDate start, double[] means, int years);
  }

  private record Sums(double[] values, int[] years) {}

  private final Map<LocalDate, Sums> periods = new TreeMap<>();

  public static boolean holds(LocalDate date) {
    return date.getMonth() != Month.FEBRUARY || date.getDayOfMonth() != 29;
  }

  /** Adds one year's values of the period that begins on this date. */
  public void add(LocalDate start, double[] values) {
    Sums sums =
        periods.computeIfAbsent(
            start.withYear(YEAR),
            date -> new Sums(new double[values.length], new int[values.length]));
    for (int i = 0; i < values.length; i++) {
      if (!Double.isNaN(values[i])) {
        sums.values()[i] += values[i];
        sums.years()[i]++;
      }
    }
  }

  public void forEach(Receiver receiver) {
    periods.forEach(
        (start, sums) -> {
          double[] means = new double[sums.values().length];
          Arrays.setAll(means, i -> sums.values()[i] / sums.years()[i]);
          receiver.accept(start, means, sums.years()[0]);
        });
  }
}
