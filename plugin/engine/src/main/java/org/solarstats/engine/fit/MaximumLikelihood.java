package org.solarstats.engine.fit;

import org.apache.commons.numbers.gamma.Digamma;
import org.apache.commons.numbers.gamma.Trigamma;
import org.solarstats.engine.distribution.Beta;
import org.solarstats.engine.distribution.Gamma;
import org.solarstats.engine.distribution.Logistic;
import org.solarstats.engine.distribution.Lognormal;
import org.solarstats.engine.distribution.Normal;
import org.solarstats.engine.distribution.Weibull;

/**
 * Maximum likelihood for single families, by Newton's method on the likelihood equations. Each
 * method takes values inside the family's support that are not all equal, and throws {@link
 * IllegalArgumentException} where they are too nearly equal for a solution.
 */
final class MaximumLikelihood {
  private static final int MOST_STEPS = 200;

  /** Newton's method squares the error, so a relative step of this size leaves about 1e-14. */
  private static final double LAST_STEP = 1e-7;

  /** A product is turned into a logarithm well before it can underflow. */
  private static final double SMALL = 1e-140;

  private MaximumLikelihood() {}

  /** Solves ψ(α) − ψ(α+β) = mean ln u and ψ(β) − ψ(α+β) = mean ln(1−u). */
  static Beta beta(Sample sample, double lower, double upper) {
    double logU = meanLogDistance(sample, lower, upper - lower);
    double logV = meanLogDistance(sample, upper, lower - upper);
    // The start solves the equations with ψ(x) ≈ ln(x − 1/2).
    double gap = 1 - Math.exp(logU) - Math.exp(logV);
    double a = 0.5 + Math.exp(logU) / (2 * gap);
    double b = 0.5 + Math.exp(logV) / (2 * gap);
    for (int i = 0; i < MOST_STEPS && gap > 0; i++) {
      double both = Digamma.value(a + b);
      double scoreA = logU - Digamma.value(a) + both;
      double scoreB = logV - Digamma.value(b) + both;
      double shared = Trigamma.value(a + b);
      double curveA = Trigamma.value(a) - shared;
      double curveB = Trigamma.value(b) - shared;
      double determinant = curveA * curveB - shared * shared;
      double stepA = (curveB * scoreA + shared * scoreB) / determinant;
      double stepB = (curveA * scoreB + shared * scoreA) / determinant;
      // No step takes more than half of a shape away.
      double share = 1 / Math.max(1, -2 * Math.min(stepA / a, stepB / b));
      a += share * stepA;
      b += share * stepB;
      if (Math.abs(stepA) < LAST_STEP * a && Math.abs(stepB) < LAST_STEP * b) {
        return new Beta(a, b, lower, upper);
      }
    }
    throw unsolved();
  }

  /** Solves ln k − ψ(k) = ln mean − mean ln x. */
  static Gamma gamma(Sample sample) {
    double mean = sample.mean();
    double gap = -meanLogDistance(sample, 0, mean);
    double shape = (3 - gap + Math.sqrt((gap - 3) * (gap - 3) + 24 * gap)) / (12 * gap);
    for (int i = 0; i < MOST_STEPS && gap > 0; i++) {
      double step =
          (Math.log(shape) - Digamma.value(shape) - gap) / (Trigamma.value(shape) - 1 / shape);
      shape = Math.max(shape + step, shape / 2);
      if (Math.abs(step) < LAST_STEP * shape) {
        return new Gamma(shape, mean / shape, 0);
      }
    }
    throw unsolved();
  }

  /** Solves Σ x^k ln x / Σ x^k − 1/k = mean ln x. */
  static Weibull weibull(Sample sample) {
    // Relative to the largest value, no power can overflow.
    double largest = sample.max();
    Sample logs = sample.map(x -> Math.log(x / largest));
    double[] y = logs.values();
    double meanLog = logs.mean();
    double shape = Math.PI / Math.sqrt(6 * logs.centralMoment(2));
    for (int i = 0; i < MOST_STEPS; i++) {
      double sum = 0;
      double first = 0;
      double second = 0;
      for (int j = 0; j < y.length; j++) {
        double power = logs.count(j) * Math.exp(shape * y[j]);
        sum += power;
        first += power * y[j];
        second += power * y[j] * y[j];
      }
      first /= sum;
      double slope = second / sum - first * first + 1 / (shape * shape);
      double step = (meanLog + 1 / shape - first) / slope;
      shape = Math.max(shape + step, shape / 2);
      if (Math.abs(step) < LAST_STEP * shape) {
        double logMeanPower = Math.log(sum / logs.n()) + step * first;
        return new Weibull(shape, largest * Math.exp(logMeanPower / shape));
      }
    }
    throw unsolved();
  }

  /** In z = a·x − b the log-likelihood is concave, so Newton's method finds the one maximum. */
  static Logistic logistic(Sample sample) {
    double mean = sample.mean();
    double sd = Math.sqrt(sample.centralMoment(2));
    double[] values = sample.values();
    double a = Math.PI / Math.sqrt(3);
    double b = 0;
    for (int i = 0; i < MOST_STEPS; i++) {
      double scoreA = sample.n() / a;
      double scoreB = 0;
      double curveA = sample.n() / (a * a);
      double curveB = 0;
      double shared = 0;
      for (int j = 0; j < values.length; j++) {
        double x = (values[j] - mean) / sd;
        double pull = 2 / (1 + Math.exp(b - a * x)) - 1;
        double curve = sample.count(j) * (1 - pull * pull) / 2;
        scoreA -= sample.count(j) * pull * x;
        scoreB += sample.count(j) * pull;
        curveA += curve * x * x;
        curveB += curve;
        shared += curve * x;
      }
      double determinant = curveA * curveB - shared * shared;
      double stepA = (curveB * scoreA + shared * scoreB) / determinant;
      double stepB = (curveA * scoreB + shared * scoreA) / determinant;
      double share = 1 / Math.max(1, Math.max(-2 * stepA / a, Math.abs(stepB)));
      a += share * stepA;
      b += share * stepB;
      if (Math.abs(stepA) < LAST_STEP * a && Math.abs(stepB) < LAST_STEP) {
        return new Logistic(mean + sd * b / a, sd / a);
      }
    }
    throw unsolved();
  }

  static Normal normal(Sample sample) {
    return new Normal(sample.mean(), Math.sqrt(sample.centralMoment(2)));
  }

  static Lognormal lognormal(Sample sample) {
    Normal logs = normal(sample.map(Math::log));
    return new Lognormal(logs.mean(), logs.sd());
  }

  /** The mean of ln((x − origin)/unit), with one logarithm for each long run of products. */
  private static double meanLogDistance(Sample sample, double origin, double unit) {
    if (sample.isCounted()) {
      return sample.sum(x -> Math.log((x - origin) / unit)) / sample.n();
    }
    double sum = 0;
    double product = 1;
    for (double value : sample.values()) {
      double factor = (value - origin) / unit;
      if (factor < SMALL || product < SMALL || product > 1 / SMALL) {
        sum += Math.log(product) + Math.log(factor);
        product = 1;
      } else {
        product *= factor;
      }
    }
    return (sum + Math.log(product)) / sample.n();
  }

  private static IllegalArgumentException unsolved() {
    return new IllegalArgumentException("The likelihood equations have no solution");
  }
}
