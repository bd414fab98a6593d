package org.solarstats.engine.goodness;

import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.solarstats.engine.distribution.Beta;
import org.solarstats.engine.distribution.Component;
import org.solarstats.engine.distribution.Distribution;
import org.solarstats.engine.distribution.Mixture;
import org.solarstats.engine.distribution.Normal;
import org.solarstats.engine.distribution.PointMass;
import org.solarstats.engine.distribution.RandomStreams;

/** Synthetic records for tests, made without the resampling under test. */
public final class Synthetic {
  public static final Mixture BETA = Mixture.of(new Beta(4, 3));

  /** The five-minute clearness index at Qiqihar in 2024, at air mass 2. */
  public static final Mixture TWO_PEAKS =
      Mixture.of(
          List.of(
              new Component(0.49, new Beta(1.85, 2.52)),
              new Component(0.51, new Beta(63.7, 23.7))));

  public static final Mixture WITH_MASSES =
      Mixture.of(
          List.of(
              new Component(0.3, new PointMass(0)),
              new Component(0.6, new Beta(2, 2)),
              new Component(0.1, new PointMass(1))));

  private Synthetic() {}

  /** A standard normal AR(1) series. */
  public static double[] scores(int n, double rho, long seed) {
    ZigguratSampler.NormalizedGaussian normal =
        ZigguratSampler.NormalizedGaussian.of(RandomStreams.of(seed, n));
    double[] z = new double[n];
    for (int i = 0; i < n; i++) {
      z[i] = i == 0 ? normal.sample() : rho * z[i - 1] + Math.sqrt(1 - rho * rho) * normal.sample();
    }
    return z;
  }

  /** Twelve hours a day: half of the variance is a level for each day, and half is hourly. */
  public static double[] dayScores(int days, double rho, double dayRho, long seed) {
    double[] hourly = scores(24 * days, rho, seed);
    double[] levels = scores(days, dayRho, seed);
    double[] z = new double[12 * days];
    Arrays.setAll(z, i -> (levels[i / 12] + hourly[i / 12 * 24 + i % 12]) / Math.sqrt(2));
    return z;
  }

  /** The times of {@link #dayScores}, from 20:00 to 07:00 UTC as in East Asia. */
  public static long[] dayTimes(int days) {
    return LongStream.range(0, 12L * days)
        .map(i -> (i / 12 * 24 + i % 12 + 20) * 3_600_000)
        .toArray();
  }

  public static double[] values(Distribution model, double[] scores) {
    return Arrays.stream(scores).map(z -> model.quantile(Normal.STANDARD.cdf(z))).toArray();
  }
}
