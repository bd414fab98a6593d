package org.solarstats.engine.interannual;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.solarstats.engine.distribution.Normal;

/** The statistic of the Mann-Kendall test (Mann 1945), and its p-value for independent values. */
final class MannKendall {
  private MannKendall() {}

  /** S: the number of rising pairs less the number of falling pairs. */
  static int score(double[] values) {
    int score = 0;
    for (int later = 1; later < values.length; later++) {
      for (int earlier = 0; earlier < later; earlier++) {
        score += Double.compare(values[later], values[earlier]);
      }
    }
    return score;
  }

  /** Two-sided, by the normal approximation with the corrections for ties and continuity. */
  static double independentP(double[] values) {
    double ties =
        Arrays.stream(values)
            .boxed()
            .collect(Collectors.groupingBy(value -> value, Collectors.counting()))
            .values()
            .stream()
            .mapToDouble(MannKendall::variance)
            .sum();
    double sd = Math.sqrt(variance(values.length) - ties);
    return 2 * Normal.STANDARD.survival(Math.max(0, Math.abs(score(values)) - 1) / sd);
  }

  private static double variance(long n) {
    return n * (n - 1.0) * (2 * n + 5) / 18;
  }
}
