package org.solarstats.engine.regression;

import java.util.Arrays;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.fitting.leastsquares.MultivariateJacobianFunction;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.Pair;
import org.solarstats.engine.run.Monitor;

/**
 * H/H0 = A (1 − exp(−B ΔT^C)), of Bristow and Campbell (1984). The input is the daily temperature
 * range ΔT in °C, and the coefficients are A, B and C.
 */
public record BristowCampbell() implements Curve {
  private static final int MOST_EVALUATIONS = 300;
  private static final double START_EXPONENT = 1.5;

  /**
   * Where the data show no levelling off, A grows without limit while B shrinks. Past this multiple
   * of the largest observation, A is no longer a clear-sky ceiling that the data have measured.
   */
  private static final double HIGHEST_CEILING = 10;

  @Override
  public int size() {
    return 3;
  }

  @Override
  public double predict(double[] coefficients, double[][] inputs, int row) {
    double depth = coefficients[1] * Math.pow(inputs[0][row], coefficients[2]);
    return -coefficients[0] * Math.expm1(-depth);
  }

  @Override
  public double[][] derivatives(double[] coefficients, double[][] inputs) {
    double[] ranges = inputs[0];
    double[][] derivatives = new double[3][ranges.length];
    for (int row = 0; row < ranges.length; row++) {
      if (ranges[row] > 0) {
        double logRange = Math.log(ranges[row]);
        double power = Math.exp(coefficients[2] * logRange);
        double rest = Math.exp(-coefficients[1] * power);
        derivatives[0][row] = 1 - rest;
        derivatives[1][row] = coefficients[0] * rest * power;
        derivatives[2][row] = derivatives[1][row] * coefficients[1] * logRange;
      }
    }
    return derivatives;
  }

  @Override
  public double[] estimate(double[][] inputs, double[] target, Monitor monitor) {
    double highest = StatUtils.max(target);
    double meanRange = StatUtils.mean(inputs[0]);
    if (highest <= 0 || meanRange == 0) {
      throw new UndeterminedException("no positive values to fit");
    }
    // Logarithms keep all three positive. The start reaches 63 % of A at the mean range.
    double[] start = {
      Math.log(highest), -START_EXPONENT * Math.log(meanRange), Math.log(START_EXPONENT)
    };
    double[] coefficients;
    try {
      coefficients =
          exp(
              new LevenbergMarquardtOptimizer()
                  .withCostRelativeTolerance(1e-14)
                  .withInitialStepBoundFactor(0.1)
                  .optimize(
                      new LeastSquaresBuilder()
                          .model(inLogarithms(inputs, monitor))
                          .target(target)
                          .start(start)
                          .maxEvaluations(MOST_EVALUATIONS)
                          .maxIterations(MOST_EVALUATIONS)
                          .build())
                  .getPoint()
                  .toArray());
    } catch (MathIllegalStateException e) {
      throw notLevelling();
    }
    if (!(coefficients[0] < HIGHEST_CEILING * highest)) {
      throw notLevelling();
    }
    return coefficients;
  }

  private MultivariateJacobianFunction inLogarithms(double[][] inputs, Monitor monitor) {
    return logarithms -> {
      monitor.checkCancelled();
      double[] coefficients = exp(logarithms.toArray());
      double[][] derivatives = derivatives(coefficients, inputs);
      for (int term = 0; term < derivatives.length; term++) {
        for (int row = 0; row < derivatives[term].length; row++) {
          derivatives[term][row] *= coefficients[term];
        }
      }
      // The curve is proportional to A, so it is its own derivative by log A.
      return new Pair<>(
          new ArrayRealVector(derivatives[0]),
          new Array2DRowRealMatrix(derivatives, false).transpose());
    };
  }

  private static double[] exp(double[] logarithms) {
    return Arrays.stream(logarithms).map(Math::exp).toArray();
  }

  private static UndeterminedException notLevelling() {
    return new UndeterminedException(
        "no best fit: the target does not rise and level off with the temperature range");
  }
}
