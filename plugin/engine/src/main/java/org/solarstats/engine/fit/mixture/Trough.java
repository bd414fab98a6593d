package org.solarstats.engine.fit.mixture;

import java.util.OptionalDouble;
import org.solarstats.engine.fit.Bins;

/** Where a histogram is cut between its peaks. */
final class Trough {
  /**
   * The standard deviation of the smoothing, as a share of the range: 1.5 of the paper's 50 bins.
   */
  private static final double SMOOTHING = 0.03;

  /** The floor reaches this share of the way from the lowest point up to the peak. */
  private static final double FLOOR = 0.1;

  private static final double ROUNDING = 1e-9;

  private Trough() {}

  /**
   * The bin edge at which the valley's floor ends and the upper peak begins to rise; empty if there
   * is one peak. The valley is where the smoothed histogram lies furthest below the lower of the
   * highest points on its two sides. Real floors are long and flat, so their lowest point is a
   * matter of chance, but their end is not. Heights are square roots of counts, whose noise is the
   * same everywhere.
   */
  static OptionalDouble of(Bins bins, double[] counts) {
    double[] heights = smoothedAtEdges(counts);
    double[] highestAfter = heights.clone();
    for (int edge = heights.length - 2; edge >= 0; edge--) {
      highestAfter[edge] = Math.max(heights[edge], highestAfter[edge + 1]);
    }
    int lowest = 0;
    double deepest = ROUNDING;
    double highestBefore = 0;
    for (int edge = 0; edge < heights.length; edge++) {
      highestBefore = Math.max(highestBefore, heights[edge]);
      double depth = Math.min(highestBefore, highestAfter[edge]) - heights[edge];
      if (depth > deepest) {
        deepest = depth;
        lowest = edge;
      }
    }
    if (lowest == 0) {
      return OptionalDouble.empty();
    }
    double peak = highestAfter[lowest];
    double floor = heights[lowest] + FLOOR * (peak - heights[lowest]);
    int end = lowest;
    for (int edge = lowest; heights[edge] < peak; edge++) {
      end = heights[edge] <= floor ? edge : end;
    }
    return OptionalDouble.of(bins.edge(end));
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
