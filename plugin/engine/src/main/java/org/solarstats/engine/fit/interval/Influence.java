package org.solarstats.engine.fit.interval;

import java.util.List;
import java.util.Optional;
import org.solarstats.engine.distribution.Family;
import org.solarstats.engine.distribution.Mixture;
import org.solarstats.engine.fit.Estimator;
import org.solarstats.engine.fit.Sample;

/**
 * How far one observation moves each estimate: the jackknife's empirical influence function. It
 * needs nothing but refits, so it serves every estimator and does not assume that the model is
 * true.
 */
final class Influence {
  private Influence() {}

  /** By estimand, then cell, summing to 0 over the observations; none if a refit fails. */
  static Optional<double[][]> of(
      List<Estimand> estimands, Cells cells, Estimator estimator, Mixture model) {
    Sample all = cells.sample();
    Optional<Mixture> base = refit(estimator, all, model);
    if (base.isEmpty()) {
      return Optional.empty();
    }
    double[] estimates = estimands.stream().mapToDouble(e -> e.in(base.get())).toArray();
    double[][] influence = new double[estimates.length][cells.size()];
    for (int cell = 0; cell < cells.size(); cell++) {
      // As many as the count varies by chance, which moves a fit well past its rounding error.
      double removed = Math.min(Math.sqrt(cells.count(cell)), cells.count(cell) / 2);
      if (removed > 0) {
        Optional<Mixture> moved = refit(estimator, cells.without(cell, removed), base.get());
        if (moved.isEmpty()) {
          return Optional.empty();
        }
        for (int e = 0; e < estimates.length; e++) {
          influence[e][cell] = (estimates[e] - estimands.get(e).in(moved.get())) / removed;
        }
      }
    }
    for (double[] byCell : influence) {
      centre(byCell, cells, all.n());
    }
    return Optional.of(influence);
  }

  private static Optional<Mixture> refit(Estimator estimator, Sample sample, Mixture near) {
    return estimator.refit(sample, near).model().filter(m -> families(m).equals(families(near)));
  }

  private static List<Family> families(Mixture model) {
    return model.components().stream().map(c -> c.distribution().family()).toList();
  }

  private static void centre(double[] influence, Cells cells, double n) {
    double mean = 0;
    for (int cell = 0; cell < influence.length; cell++) {
      mean += cells.count(cell) * influence[cell] / n;
    }
    for (int cell = 0; cell < influence.length; cell++) {
      influence[cell] -= mean;
    }
  }
}
