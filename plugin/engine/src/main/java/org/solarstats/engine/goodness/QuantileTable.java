package org.solarstats.engine.goodness;

import org.solarstats.engine.distribution.Mixture;
import org.solarstats.engine.distribution.Normal;
import org.solarstats.engine.serial.CellFinder;

/**
 * Turns normal scores into a model's values by straight lines within its {@link ModelCells}. That
 * is some fifty times faster than a mixture's exact quantile, and a point mass stays exact.
 */
public final class QuantileTable {
  private static final int FINENESS = 2048;

  private final ModelCells cells;
  private final CellFinder finder;

  public QuantileTable(Mixture model) {
    cells = ModelCells.of(model, Rounding.NONE, FINENESS);
    finder = new CellFinder(cells.edges());
  }

  public double valueAt(double score) {
    int cell = finder.cellOf(score);
    double below = cells.edges()[cell];
    double share = (Normal.STANDARD.cdf(score) - below) / (cells.edges()[cell + 1] - below);
    double from = cells.borders()[cell];
    return from + Math.max(0, Math.min(share, 1)) * (cells.borders()[cell + 1] - from);
  }
}
