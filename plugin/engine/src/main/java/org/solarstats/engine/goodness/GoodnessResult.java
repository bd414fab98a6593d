package org.solarstats.engine.goodness;

/**
 * What a test of a model found. Whatever could not be computed is NaN.
 *
 * @param n the values behind the distances and their p-values
 * @param outside the values that the fit left out or that the model rules out
 * @param total all values, on which the three errors rest
 * @param resamples how many resamples could be refitted
 * @param meanError the model's mean less the sample's, with values beyond the model taken at its
 *     ends
 * @param utilizabilityError the model's less the sample's, at the threshold where they differ most
 */
public record GoodnessResult(
    double n,
    double outside,
    double total,
    EdfStatistics distances,
    EdfStatistics pValues,
    int resamples,
    ProbabilityError probabilityError,
    double meanError,
    double utilizabilityError) {

  /** The p-value that the verdict rests on. */
  public double p() {
    return pValues.cvm();
  }

  /** Chang's (2010) critical distance at 5 %, for a known model and independent values. */
  public double ksCritical05() {
    return 1.36 / Math.sqrt(n);
  }

  /** The same at 1 %. */
  public double ksCritical01() {
    return 1.63 / Math.sqrt(n);
  }
}
