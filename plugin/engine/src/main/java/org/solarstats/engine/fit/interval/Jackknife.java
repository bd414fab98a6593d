package org.solarstats.engine.fit.interval;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.solarstats.engine.distribution.Family;
import org.solarstats.engine.distribution.Mixture;
import org.solarstats.engine.fit.Estimator;

/**
 * How estimates move when observations are taken out. It needs nothing but refits, so it serves
 * every estimator and does not assume that the model is true.
 */
final class Jackknife {
  private final List<Estimand> estimands;
  private final SampleCells cells;
  private final Estimator estimator;
  private final Mixture base;

  private Jackknife(
      List<Estimand> estimands, SampleCells cells, Estimator estimator, Mixture base) {
    this.estimands = estimands;
    this.cells = cells;
    this.estimator = estimator;
    this.base = base;
  }

  /** None if the cells cannot be fitted as the values were. */
  static Optional<Jackknife> of(
      List<Estimand> estimands, SampleCells cells, Estimator estimator, Mixture model) {
    return new Jackknife(estimands, cells, estimator, model)
        .refit(new double[cells.size()])
        .map(base -> new Jackknife(estimands, cells, estimator, base));
  }

  /**
   * The empirical influence function: how far one observation moves an estimate, by estimand and
   * then cell, with a sum of 0 over the observations. None if a refit fails.
   */
  Optional<double[][]> influence() {
    double[][] influence = new double[estimands.size()][cells.size()];
    for (int cell = 0; cell < cells.size(); cell++) {
      double[] removed = new double[cells.size()];
      // As many as the count varies by chance, which moves a fit well past its rounding error.
      removed[cell] = Math.min(Math.sqrt(cells.count(cell)), cells.count(cell) / 2);
      if (removed[cell] > 0) {
        Optional<Mixture> moved = refit(removed);
        if (moved.isEmpty()) {
          return Optional.empty();
        }
        for (int e = 0; e < influence.length; e++) {
          influence[e][cell] = -change(e, moved.get()) / removed[cell];
        }
      }
    }
    for (double[] byCell : influence) {
      centre(byCell);
    }
    return Optional.of(influence);
  }

  /**
   * Quenouille's estimate of each estimand's bias, from leaving out one stretch of the series at a
   * time. Chiefly, a short correlated series shows too little of the spread. A stretch that the
   * model cannot do without, such as the one that holds a point mass, is passed over.
   *
   * @param stretches the counts, by stretch and then cell
   */
  double[] bias(double[][] stretches) {
    double[] bias = new double[estimands.size()];
    for (double[] removed : stretches) {
      Optional<Mixture> moved = refit(removed);
      double kept = 1 - Arrays.stream(removed).sum() / cells.n();
      for (int e = 0; moved.isPresent() && e < bias.length; e++) {
        bias[e] += kept * change(e, moved.get());
      }
    }
    return bias;
  }

  private double change(int estimand, Mixture moved) {
    return estimands.get(estimand).in(moved) - estimands.get(estimand).in(base);
  }

  private Optional<Mixture> refit(double[] removed) {
    return estimator
        .refit(cells.without(removed), base)
        .model()
        .filter(moved -> families(moved).equals(families(base)));
  }

  private static List<Family> families(Mixture model) {
    return model.components().stream().map(c -> c.distribution().family()).toList();
  }

  private void centre(double[] influence) {
    double mean = 0;
    for (int cell = 0; cell < influence.length; cell++) {
      mean += cells.count(cell) * influence[cell] / cells.n();
    }
    for (int cell = 0; cell < influence.length; cell++) {
      influence[cell] -= mean;
    }
  }
}
