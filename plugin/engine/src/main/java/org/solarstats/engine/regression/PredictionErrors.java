package org.solarstats.engine.regression;

/**
 * How far predictions lie from observations. Errors are predicted minus observed, as in Eqs. 8 and
 * 9 of Falayi and Rabiu (2008).
 *
 * @param r2 one less the squared errors over the squared deviations from the observed mean
 */
public record PredictionErrors(int n, double observedMean, double mbe, double rmse, double r2) {

  /** Over the rows where both are known; the statistics are NaN where there are none. */
  public static PredictionErrors of(double[] observed, double[] predicted) {
    int n = 0;
    double mean = 0;
    double deviations = 0;
    double errors = 0;
    double squares = 0;
    for (int row = 0; row < observed.length; row++) {
      double error = predicted[row] - observed[row];
      if (Double.isFinite(error)) {
        n++;
        double step = observed[row] - mean;
        mean += step / n;
        deviations += step * (observed[row] - mean);
        errors += error;
        squares += error * error;
      }
    }
    return new PredictionErrors(
        n,
        n == 0 ? Double.NaN : mean,
        errors / n,
        Math.sqrt(squares / n),
        1 - squares / deviations);
  }
}
