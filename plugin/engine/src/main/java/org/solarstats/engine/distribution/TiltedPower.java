package org.solarstats.engine.distribution;

/**
 * The integrals behind the two classic clearness distributions. Both are densities ∝ v^k exp(−t·v)
 * in the distance v from the upper bound, and their textbook closed forms cancel near t = 0.
 */
final class TiltedPower {
  /** The largest |t| for which exp(t) is far from overflow. */
  private static final double STEEPEST = 600;

  private static final int SERIES_TERMS = 26;

  private TiltedPower() {}

  /** ∫ s^k exp(−t·s) ds from 0 to v. */
  static double integral(int k, double t, double v) {
    double z = -t * v;
    double unit = 0;
    if (Math.abs(z) < 2) {
      double term = 1;
      for (int j = 0; j < SERIES_TERMS; j++) {
        unit += term / (j + k + 1);
        term *= z / (j + 1);
      }
    } else {
      double end = Math.exp(z);
      unit = (end - 1) / z;
      for (int j = 1; j <= k; j++) {
        unit = (end - j * unit) / z;
      }
    }
    return Math.pow(v, k + 1) * unit;
  }

  /** E[v^order] on [0, 1]. */
  static double moment(int k, double t, int order) {
    return integral(k + order, t, 1) / integral(k, t, 1);
  }

  static double variance(int k, double t) {
    double mean = moment(k, t, 1);
    return moment(k, t, 2) - mean * mean;
  }

  /** E[max(v − s, 0)] over s on [0, 1], for any v. */
  static double shortfall(int k, double t, double v) {
    double within = Math.min(Math.max(v, 0), 1);
    return (v * integral(k, t, within) - integral(k + 1, t, within)) / integral(k, t, 1);
  }

  static void requireTilt(double t) {
    if (!(Math.abs(t) <= STEEPEST)) {
      throw new Parameter.Impossible(Parameter.LAMBDA, "lambda is too far from 0 for these bounds");
    }
  }
}
