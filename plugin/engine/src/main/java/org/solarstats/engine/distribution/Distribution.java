package org.solarstats.engine.distribution;

/** The distribution of a real variable X. Implementations are immutable. */
public interface Distribution {
  /** The density of the continuous part, to which a point mass adds nothing. */
  default double density(double x) {
    return Math.exp(logDensity(x));
  }

  double logDensity(double x);

  /** P(X ≤ x). */
  double cdf(double x);

  /** P(X &lt; x), which differs from {@link #cdf} only at a point mass. */
  default double cdfBelow(double x) {
    return cdf(x);
  }

  /** P(X &gt; x), accurate in the upper tail. */
  double survival(double x);

  /** The least x with cdf(x) ≥ p, for p from 0 to 1; the support's ends at 0 and 1. */
  double quantile(double p);

  double mean();

  double variance();

  default double sd() {
    return Math.sqrt(variance());
  }

  /** The lower end of the support, which may be infinite. */
  default double lower() {
    return quantile(0);
  }

  /** The upper end of the support, which may be infinite. */
  default double upper() {
    return quantile(1);
  }

  /** E[max(X − threshold, 0)]. Divided by the mean, this is the utilizability. */
  double excess(double threshold);
}
