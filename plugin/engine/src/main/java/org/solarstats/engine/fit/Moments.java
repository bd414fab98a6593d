package org.solarstats.engine.fit;

import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.LogGamma;
import org.solarstats.engine.distribution.Beta;
import org.solarstats.engine.distribution.Gamma;
import org.solarstats.engine.distribution.Logistic;
import org.solarstats.engine.distribution.Lognormal;
import org.solarstats.engine.distribution.Normal;
import org.solarstats.engine.distribution.Weibull;

/**
 * Parameters from the mean and the standard deviation, as in Chang (2010) and in Bashahu and
 * Ntirandekura. Each method throws {@link IllegalArgumentException} where the family has no member
 * with these moments.
 */
final class Moments {
  private static final double WEIBULL_EXPONENT = -1.086;

  private Moments() {}

  static Beta beta(Sample sample, double lower, double upper) {
    return Beta.withMoments(sample.mean(), sample.variance(), lower, upper);
  }

  /** Bashahu's moments: of the bins' midpoints, with the variance divided by n. */
  static Beta binnedBeta(Sample sample, Bins bins) {
    double[] midpoints = IntStream.range(0, bins.count()).mapToDouble(bins::midpoint).toArray();
    Sample binned = Sample.counted(midpoints, bins.counts(sample));
    return Beta.withMoments(binned.mean(), binned.centralMoment(2), bins.lower(), bins.upper());
  }

  /** k = (sd/mean)^−1.086 and c = mean/Γ(1 + 1/k). */
  static Weibull weibull(Sample sample) {
    double shape = Math.pow(sample.sd() / sample.mean(), WEIBULL_EXPONENT);
    return new Weibull(shape, sample.mean() / Math.exp(LogGamma.value(1 + 1 / shape)));
  }

  static Logistic logistic(Sample sample) {
    return new Logistic(sample.mean(), Math.sqrt(3) * sample.sd() / Math.PI);
  }

  static Normal normal(Sample sample) {
    return new Normal(sample.mean(), sample.sd());
  }

  /** From the mean and the standard deviation of the logarithms. */
  static Lognormal lognormal(Sample sample) {
    Sample logs = sample.map(Math::log);
    return new Lognormal(logs.mean(), logs.sd());
  }

  static Gamma gamma(Sample sample) {
    double scale = sample.variance() / sample.mean();
    return new Gamma(sample.mean() / scale, scale, 0);
  }
}
