package org.solarstats.engine.serial;

import java.util.Arrays;
import java.util.function.Function;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** Resamples of n independent values. */
public record IndependentValues(long n) implements Resampler {
  /**
   * Beyond this, each cell gets a Poisson count, at a cost that does not grow with n. Given their
   * total, which is within 1 % of n, such counts are those of independent values.
   */
  private static final int MOST_DRAWN_SINGLY = 20_000;

  @Override
  public Function<UniformRandomProvider, int[]> counting(double[] edges) {
    if (n <= MOST_DRAWN_SINGLY) {
      CellFinder cells = new CellFinder(edges);
      return random -> {
        ZigguratSampler.NormalizedGaussian normal = ZigguratSampler.NormalizedGaussian.of(random);
        double[] scores = new double[(int) n];
        Arrays.setAll(scores, i -> normal.sample());
        return cells.count(scores);
      };
    }
    return random -> {
      int[] counts = new int[edges.length - 1];
      for (int cell = 0; cell < counts.length; cell++) {
        double mean = n * (edges[cell + 1] - edges[cell]);
        counts[cell] = mean > 0 ? PoissonSampler.of(random, mean).sample() : 0;
      }
      return counts;
    };
  }
}
