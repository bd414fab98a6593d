package org.solarstats.engine.goodness;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.solarstats.engine.distribution.Mixture;

/**
 * The distances of a resample's counts from the model that was refitted to them.
 *
 * <p>That model is near the one that the cells were cut from, so its probability is a nearly
 * straight function of the cells' own. It is computed at a few dozen knots and interpolated.
 */
final class CellEdfStatistics {
  private static final int KNOTS_FOR_A_COMPONENT = 40;

  /**
   * Between two edges, the largest excursion of a random walk exceeds what the edges show by this
   * many standard deviations of a step, −ζ(1/2)/√(2π).
   */
  private static final double OVERSHOOT = 0.5826;

  private final ModelCells cells;
  private final int[] knots;

  /** For each cell, the share of its width at each side over which its count does not rise. */
  private final double[] margins;

  CellEdfStatistics(ModelCells cells, int components, double n) {
    this.cells = cells;
    double[] edges = cells.edges();
    IntStream.Builder chosen = IntStream.builder().add(0);
    for (int edge = 1, last = 0; edge < cells.size(); edge++) {
      double span = edges[edge + 1] - edges[last];
      if (isMass(edge - 1)
          || isMass(edge)
          || span > ModelCells.width(edges[last] + span / 2, KNOTS_FOR_A_COMPONENT * components)) {
        chosen.add(edge);
        last = edge;
      }
    }
    knots = chosen.add(cells.size()).build().toArray();
    margins = new double[cells.size()];
    Arrays.setAll(
        margins,
        cell ->
            cells.whole()[cell]
                ? 0
                : Math.min(0.5, OVERSHOOT / Math.sqrt(n * (edges[cell + 1] - edges[cell]))));
  }

  /** From the model that the cells were cut from. */
  EdfStatistics of(int[] counts) {
    return along(counts, Arrays.stream(knots).mapToDouble(knot -> cells.edges()[knot]).toArray());
  }

  EdfStatistics of(int[] counts, Mixture refitted) {
    double[] atKnots = new double[knots.length];
    for (int k = 1; k < knots.length - 1; k++) {
      double border = cells.borders()[knots[k]];
      double below = isMass(knots[k]) ? refitted.cdfBelow(border) : refitted.cdf(border);
      atKnots[k] = Math.max(atKnots[k - 1], below);
    }
    atKnots[knots.length - 1] = 1;
    return along(counts, atKnots);
  }

  private EdfStatistics along(int[] counts, double[] atKnots) {
    double[] edges = cells.edges();
    long n = 0;
    for (int count : counts) {
      n += count;
    }
    EdfStatistics.Path path = new EdfStatistics.Path((double) n);
    for (int k = 1; k < knots.length; k++) {
      double origin = edges[knots[k - 1]];
      double slope = (atKnots[k] - atKnots[k - 1]) / (edges[knots[k]] - origin);
      for (int cell = knots[k - 1]; cell < knots[k]; cell++) {
        if (counts[cell] > 0) {
          double width = slope * (edges[cell + 1] - edges[cell]);
          double from = atKnots[k - 1] + slope * (edges[cell] - origin) + margins[cell] * width;
          double to = Math.min(from + (1 - 2 * margins[cell]) * width, 1);
          path.moveTo(from, 1 - from, 0);
          path.moveTo(to, 1 - to, counts[cell]);
        }
      }
    }
    return path.finish();
  }

  private boolean isMass(int cell) {
    return cells.borders()[cell] == cells.borders()[cell + 1];
  }
}
