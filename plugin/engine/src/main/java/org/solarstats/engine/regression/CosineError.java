package org.solarstats.engine.regression;

import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.util.MathArrays;
import org.solarstats.engine.run.Monitor;

/**
 * The equal-weighted cosine error of Lazarus, Lewis, Stock and Watson (2018), "HAR inference:
 * recommendations for practice".
 *
 * <p>A coefficient's error is a sum of scores, one for each row. The scores' projections on the
 * slowest ν cosines have about the variance of that sum and are about independent, so their mean
 * square gives Student's t with ν degrees of freedom. Persistent scores get fewer cosines than the
 * paper's 0.4 n^(2/3), and two known shortfalls of the mean square are divided out.
 */
final class CosineError {
  /** Below this many spare rows, dependence cannot be told from chance. */
  static final int LEAST_FREEDOM = 30;

  private static final int FEWEST_COSINES = 3;

  /** More would narrow an interval by 3 % at most, and would miss a sensor's slow drift. */
  private static final int MOST_COSINES = 40;

  private CosineError() {}

  static StandardError of(
      double[] weights,
      double[] residuals,
      double[][] derivatives,
      RealMatrix inverseGram,
      Monitor monitor) {
    int n = residuals.length;
    double[] scores = MathArrays.ebeMultiply(weights, residuals);
    double ofResiduals = unbiasedCorrelation(residuals);
    // Scores mix a slow part with a quick one, so their own correlation can understate the first.
    double ofScores =
        Math.max(unbiasedCorrelation(scores), ofResiduals * CurveFit.correlation(weights));
    double halfPower = halfPowerFrequency(ofScores);
    double highestFrequency = Math.min(halfPower, halfPowerFrequency(ofResiduals)) / 2;
    double wanted = Math.min(0.4 * Math.pow(n, 2.0 / 3), highestFrequency * n / Math.PI);
    int cosines = (int) Math.max(FEWEST_COSINES, Math.min(MOST_COSINES, wanted));

    double observed = 0;
    double expected = 0;
    double[] weighted = new double[n];
    for (int j = 1; j <= cosines; j++) {
      monitor.checkCancelled();
      double frequency = Math.PI * j / n;
      double projection = 0;
      for (int row = 0; row < n; row++) {
        double cosine = Math.cos(frequency * (row + 0.5));
        projection += cosine * scores[row];
        weighted[row] = cosine * weights[row];
      }
      observed += projection * projection;
      // The fit has absorbed part of this cosine, and an AR(1) has less power here than at zero.
      double kept = CurveFit.lagProduct(weighted, 0) - absorbed(weighted, derivatives, inverseGram);
      expected += kept / (1 + Math.pow(frequency / halfPower, 2));
    }
    return new StandardError(
        Math.sqrt(observed / expected * CurveFit.lagProduct(weights, 0)), cosines);
  }

  /** At lag 1, with Kendall's (1954) correction for its bias. */
  private static double unbiasedCorrelation(double[] series) {
    double sample = CurveFit.correlation(series);
    return Math.min(sample + (1 + 3 * sample) / series.length, 1 - 2.0 / series.length);
  }

  /** Where the spectrum of an AR(1) has halved, in radians a row. */
  private static double halfPowerFrequency(double correlation) {
    return correlation > 0 ? (1 - correlation) / Math.sqrt(correlation) : Double.POSITIVE_INFINITY;
  }

  /** The squared length of a series' projection on the model's terms. */
  private static double absorbed(double[] series, double[][] derivatives, RealMatrix inverseGram) {
    ArrayRealVector vector = new ArrayRealVector(series, false);
    ArrayRealVector products = new ArrayRealVector(derivatives.length);
    for (int term = 0; term < derivatives.length; term++) {
      products.setEntry(term, vector.dotProduct(new ArrayRealVector(derivatives[term], false)));
    }
    return products.dotProduct(inverseGram.operate(products));
  }
}
