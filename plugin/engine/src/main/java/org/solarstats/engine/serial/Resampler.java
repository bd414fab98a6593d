package org.solarstats.engine.serial;

import java.util.function.Function;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Draws series of probabilities that are uniform from 0 to 1 and depend on each other as the data
 * do. Through a model's quantiles they become a record that follows the model. No statistic needs
 * their order, so they come as counts in cells.
 */
public interface Resampler {
  /**
   * A function that counts a fresh resample's probabilities between these edges, which rise from 0
   * to 1. Any thread may call it.
   */
  Function<UniformRandomProvider, int[]> counting(double[] edges);

  /** By what factor the variance of its resamples falls short of that of real records. */
  default double shortfall() {
    return 1;
  }
}
