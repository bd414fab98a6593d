package org.solarstats.engine.fit.mixture;

import java.util.List;
import java.util.Random;
import org.solarstats.engine.distribution.Beta;
import org.solarstats.engine.distribution.Component;
import org.solarstats.engine.distribution.Mixture;
import org.solarstats.engine.distribution.Normal;

/** Synthetic indices with known mixtures. */
public final class Synthetic {
  public static final Mixture ONE = Mixture.of(new Beta(5, 4));
  public static final Mixture TWO =
      Mixture.of(
          List.of(new Component(0.4, new Beta(6, 18)), new Component(0.6, new Beta(60, 20))));
  public static final Mixture THREE =
      Mixture.of(
          List.of(
              new Component(0.3, new Beta(9, 36)),
              new Component(0.3, new Beta(50, 50)),
              new Component(0.4, new Beta(110, 30))));

  private Synthetic() {}

  /** A series whose normal scores are an AR(1) process. */
  public static double[] series(Mixture model, int size, double correlation, long seed) {
    Random random = new Random(seed);
    double[] values = new double[size];
    double score = random.nextGaussian();
    for (int i = 0; i < size; i++) {
      values[i] = model.quantile(Normal.STANDARD.cdf(score));
      score =
          correlation * score + Math.sqrt(1 - correlation * correlation) * random.nextGaussian();
    }
    return values;
  }

  /** Evenly spaced quantiles: a sample without sampling error. */
  public static double[] ideal(Mixture model, int size) {
    double[] values = new double[size];
    for (int i = 0; i < size; i++) {
      values[i] = model.quantile((i + 0.5) / size);
    }
    return values;
  }
}
