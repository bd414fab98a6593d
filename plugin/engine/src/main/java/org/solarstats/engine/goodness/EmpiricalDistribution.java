package org.solarstats.engine.goodness;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.solarstats.engine.fit.Sample;
import org.solarstats.engine.serial.Ranks;

/** A sample's distinct values in rising order, with their counts. */
public record EmpiricalDistribution(double[] values, double[] counts, double n) {
  public static EmpiricalDistribution of(Sample sample) {
    double[] values = sample.values().clone();
    Arrays.sort(values);
    double[] counts = new double[values.length];
    int distinct = 0;
    for (double value : values) {
      if (distinct == 0 || value != values[distinct - 1]) {
        values[distinct++] = value;
      }
      counts[distinct - 1] += sample.isCounted() ? 0 : 1;
    }
    values = Arrays.copyOf(values, distinct);
    for (int entry = 0; sample.isCounted() && entry < sample.size(); entry++) {
      counts[Ranks.below(values, sample.values()[entry])] += sample.count(entry);
    }
    return new EmpiricalDistribution(values, Arrays.copyOf(counts, distinct), sample.n());
  }

  public int size() {
    return values.length;
  }

  /** The share of the sample at or below each of these rising values. */
  public double[] sharesUpTo(double[] limits) {
    double[] shares = new double[limits.length];
    double counted = 0;
    for (int i = 0, next = 0; i < limits.length; i++) {
      for (; next < values.length && values[next] <= limits[i]; next++) {
        counted += counts[next];
      }
      shares[i] = counted / n;
    }
    return shares;
  }

  /** The least value with each of these rising shares of the sample at or below it. */
  public double[] quantiles(double[] shares) {
    double[] reached = sharesUpTo(values);
    return Arrays.stream(shares).map(share -> values[Ranks.below(reached, share)]).toArray();
  }

  /** The two-sample Kolmogorov-Smirnov distance. */
  public double distanceTo(EmpiricalDistribution other) {
    return Math.max(excessOver(other), other.excessOver(this));
  }

  private double excessOver(EmpiricalDistribution other) {
    double[] own = sharesUpTo(values);
    double[] others = other.sharesUpTo(values);
    return IntStream.range(0, own.length).mapToDouble(i -> own[i] - others[i]).max().orElse(0);
  }

  Sample sample() {
    return Sample.counted(values, counts);
  }
}
