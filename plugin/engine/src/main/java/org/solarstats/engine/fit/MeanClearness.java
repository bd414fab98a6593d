package org.solarstats.engine.fit;

import java.util.function.DoubleFunction;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.solarstats.engine.distribution.Bendt;
import org.solarstats.engine.distribution.HollandsHuget;
import org.solarstats.engine.distribution.Parametric;

/**
 * The classic distributions that follow from the mean clearness index alone. λ is solved from the
 * integral that defines the mean, not taken from the published approximations to it. Each method
 * throws {@link IllegalArgumentException} for a mean that the family cannot have.
 */
final class MeanClearness {
  private static final double BENDT_LOWER = 0.05;
  private static final double HOLLANDS_HUGET_UPPER = 0.864;
  private static final double STEEPEST = 500;

  private MeanClearness() {}

  /** The upper bound is the correlation of Hollands and Huget (1983). */
  static Parametric bendt(double mean) {
    double upper = 0.6313 + 0.267 * mean - 11.9 * Math.pow(mean - 0.75, 8);
    return withMean(mean, lambda -> new Bendt(lambda, BENDT_LOWER, upper));
  }

  static Parametric hollandsHuget(double mean) {
    return withMean(mean, lambda -> new HollandsHuget(lambda, HOLLANDS_HUGET_UPPER));
  }

  private static Parametric withMean(double mean, DoubleFunction<Parametric> family) {
    BrentSolver solver = new BrentSolver(1e-14, 1e-13, 0);
    return family.apply(
        solver.findRoot(lambda -> family.apply(lambda).mean() - mean, -STEEPEST, STEEPEST));
  }
}
