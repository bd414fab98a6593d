package org.solarstats.engine.goodness;

import java.util.Arrays;
import org.solarstats.engine.distribution.Distribution;
import org.solarstats.engine.fit.Bins;
import org.solarstats.engine.fit.Sample;

/**
 * What the papers compare bin by bin. Observed and modelled frequencies both sum to 1 over bins
 * that hold the whole model, so their MBE and t are zero however wrong the model is.
 */
public enum BinnedComparison {
  /** Relative frequencies, as in Bashahu and Ntirandekura. */
  FREQUENCIES,
  /** Frequencies over the bin's width, as in Assunção, Escobedo and Oliveira (2003). */
  DENSITIES,
  /** The distribution functions at the bins' upper edges. */
  CUMULATIVE;

  public Agreement compare(Sample sample, Distribution model, Bins bins) {
    double[] observed =
        Arrays.stream(bins.counts(sample)).map(count -> count / sample.n()).toArray();
    double observedBelow = sample.sum(x -> x < bins.lower() ? 1 : 0) / sample.n();
    return Agreement.of(
        Sample.of(scaled(observed, observedBelow, bins)),
        scaled(bins.probabilities(model), model.cdfBelow(bins.lower()), bins));
  }

  private double[] scaled(double[] frequencies, double below, Bins bins) {
    return switch (this) {
      case FREQUENCIES -> frequencies;
      case DENSITIES -> Arrays.stream(frequencies).map(f -> f / bins.width()).toArray();
      case CUMULATIVE -> {
        double[] sums = frequencies.clone();
        for (int bin = 0; bin < sums.length; bin++) {
          sums[bin] += bin == 0 ? below : sums[bin - 1];
        }
        yield sums;
      }
    };
  }
}
