package org.solarstats.engine.serial;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * A standard normal AR(1) process seen at given times: values that lie k usual steps apart have
 * correlation ρ^k.
 */
public final class Autoregression {
  private static final double LARGEST = 0.995;
  private static final int CORRECTIONS = 3;
  private static final int SERIES_IN_A_CORRECTION = 20;

  /** The distance of each value from the one before it, in usual steps; at least 1. */
  private final double[] gaps;

  private final int neighbours;

  private Autoregression(long[] times, long step) {
    gaps = new double[times.length];
    Arrays.setAll(
        gaps,
        i ->
            i == 0
                ? Double.POSITIVE_INFINITY
                : Math.max(1, (times[i] - times[i - 1]) / (double) step));
    neighbours = (int) Arrays.stream(gaps).filter(Autoregression::isOneStep).count();
  }

  /** At rising times, of which the median distance is the usual step. */
  static Autoregression at(long[] times) {
    long[] steps =
        IntStream.range(1, times.length)
            .mapToLong(i -> times[i] - times[i - 1])
            .filter(step -> step > 0)
            .sorted()
            .toArray();
    return new Autoregression(times, steps.length == 0 ? 1 : steps[(steps.length - 1) / 2]);
  }

  /** At rising day numbers, with a step of one day. */
  static Autoregression daily(long[] days) {
    return new Autoregression(days, 1);
  }

  /** At rising years, with a step of one year. */
  public static Autoregression annual(long[] years) {
    return new Autoregression(years, 1);
  }

  /** Months differ in length, and some loggers stamp a minute late. */
  private static boolean isOneStep(double gap) {
    return gap < 1.2;
  }

  public double[] draw(double rho, UniformRandomProvider random) {
    ZigguratSampler.NormalizedGaussian normal = ZigguratSampler.NormalizedGaussian.of(random);
    double[] z = new double[gaps.length];
    double usualNoise = Math.sqrt(1 - rho * rho);
    double last = 0;
    for (int i = 0; i < z.length; i++) {
      double kept = kept(rho, i);
      double noise = gaps[i] == 1 ? usualNoise : Math.sqrt(1 - kept * kept);
      last = kept * last + noise * normal.sample();
      z[i] = last;
    }
    return z;
  }

  /**
   * A series whose correlation is itself drawn from the uncertainty of an estimate, so that a short
   * record is not credited with knowing it.
   */
  double[] drawNear(double estimate, UniformRandomProvider random) {
    return draw(near(estimate, random), random);
  }

  /** A correlation, at least 0, near an estimate, whose arcsine has variance 1/n. */
  public double near(double estimate, UniformRandomProvider random) {
    double error = ZigguratSampler.NormalizedGaussian.of(random).sample();
    double angle = Math.asin(estimate) + error / Math.sqrt(neighbours + 1);
    return Math.sin(Math.max(0, Math.min(angle, Math.asin(LARGEST))));
  }

  /** The correlation of centred values that lie one step apart; NaN if there are none that vary. */
  public double lagOne(double[] centred) {
    return Autocorrelation.of(centred, i -> isOneStep(gaps[i])).ofPairs();
  }

  /**
   * The ρ, at least 0, at which simulated series with these gaps and these ties show on average the
   * lag-1 correlation of these normal scores. A short series and ties both make that too low.
   */
  double estimate(double[] scores, UniformRandomProvider random) {
    double observed = lagOne(scores);
    if (Double.isNaN(observed)) {
      return 0;
    }
    double[] sorted = Arrays.stream(scores).sorted().toArray();
    double[] simulated = new double[scores.length];
    double rho = Math.max(0, Math.min(observed, LARGEST));
    for (int correction = 0; correction < CORRECTIONS; correction++) {
      double shortfall = 0;
      for (int series = 0; series < SERIES_IN_A_CORRECTION; series++) {
        int[] ranks = Ranks.of(draw(rho, random));
        Arrays.setAll(simulated, i -> sorted[ranks[i]]);
        double shown = lagOne(simulated);
        shortfall += Double.isNaN(shown) ? 0 : (observed - shown) / SERIES_IN_A_CORRECTION;
      }
      rho = Math.max(0, Math.min(rho + shortfall, LARGEST));
    }
    return rho;
  }

  /** The variance of the sum of a series, over that of as many independent values. */
  public double inflation(double rho) {
    double sum = 0;
    double withEarlier = 0;
    for (int i = 1; i < gaps.length; i++) {
      withEarlier = kept(rho, i) * (1 + withEarlier);
      sum += withEarlier;
    }
    return 1 + 2 * sum / gaps.length;
  }

  private double kept(double rho, int i) {
    return gaps[i] == 1 ? rho : Math.pow(rho, gaps[i]);
  }
}
