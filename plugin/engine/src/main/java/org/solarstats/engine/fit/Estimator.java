package org.solarstats.engine.fit;

import org.solarstats.engine.distribution.Mixture;

/**
 * A way to fit a model. It holds no state, and a sample that it cannot fit gives a status, never an
 * exception.
 */
@FunctionalInterface
public interface Estimator {
  Fit fit(Sample sample);

  /**
   * Fits a sample that is known to lie near a model, as in a bootstrap, which may save a search.
   */
  default Fit refit(Sample sample, Mixture near) {
    return fit(sample);
  }
}
