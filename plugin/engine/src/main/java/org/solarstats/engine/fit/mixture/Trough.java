package org.solarstats.engine.fit.mixture;

import java.util.OptionalDouble;
import org.solarstats.engine.fit.Bins;

/** The deepest valley of a histogram. */
final class Trough {
  /**
   * The standard deviation of the smoothing, as a share of the range: 1.5 of the paper's 50 bins.
   */
  private static final double SMOOTHING = 0.03;

  private static final double ROUNDING = 1e-9;

  private Trough() {}

  /**
   * The bin edge at which the smoothed histogram lies furthest below the lower of the highest
   * points on its two sides; empty if it has one peak. Depth is measured in square roots of counts,
   * whose noise is the same at every height.
   */
  static OptionalDouble of(Bins bins, double[] counts) {
    double[] heights = smoothedAtEdges(counts);
    double[] highestAfter = heights.clone();
    for (int edge = heights.length - 2; edge >= 0; edge--) {
      highestAfter[edge] = Math.max(heights[edge], highestAfter[edge + 1]);
    }
    OptionalDouble trough = OptionalDouble.empty();
    double deepest = ROUNDING;
    double highestBefore = 0;
    for (int edge = 0; edge < heights.length; edge++) {
      highestBefore = Math.max(highestBefore, heights[edge]);
      double depth = Math.min(highestBefore, highestAfter[edge]) - heights[edge];
      if (depth > deepest) {
        deepest = depth;
        trough = OptionalDouble.of(bins.edge(edge));
      }
    }
    return trough;
  }

  private static double[] smoothedAtEdges(double[] counts) {
    double[] kernel = new double[counts.length];
    for (int away = 0; away < kernel.length; away++) {
      double z = (away + 0.5) / (SMOOTHING * counts.length);
      kernel[away] = Math.exp(-z * z / 2);
    }
    double[] heights = new double[counts.length + 1];
    for (int edge = 0; edge < heights.length; edge++) {
      double sum = 0;
      double weights = 0;
      for (int bin = 0; bin < counts.length; bin++) {
        double weight = kernel[bin >= edge ? bin - edge : edge - 1 - bin];
        sum += weight * counts[bin];
        weights += weight;
      }
      heights[edge] = Math.sqrt(sum / weights);
    }
    return heights;
  }
}
