package org.solarstats.benchmarks.study;

import java.util.Arrays;
import java.util.Locale;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.solarstats.engine.distribution.RandomStreams;
import org.solarstats.engine.regression.BristowCampbell;
import org.solarstats.engine.regression.Curve;
import org.solarstats.engine.regression.CurveFit;
import org.solarstats.engine.regression.LinearCurve;
import org.solarstats.engine.regression.StandardError;
import org.solarstats.engine.run.Monitor;

/**
 * How often the 95 % intervals of regression coefficients hold the true value, on synthetic days
 * whose predictor and errors are both serially correlated. The argument is the simulations a cell.
 */
public final class RegressionCoverage {
  private static final long SEED = 1;
  private static final Monitor SILENT = message -> {};

  private RegressionCoverage() {}

  public static void main(String[] arguments) {
    int simulations = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 2000;
    System.out.println(
        "| form | rows | correlation of predictor, errors | ordinary | Newey-West | cosine |");
    System.out.println("| --- | --- | --- | --- | --- | --- |");
    for (int rows : new int[] {60, 365, 1826}) {
      for (double correlation : new double[] {0, 0.5, 0.8, 0.9}) {
        cell(new LinearCurve(2), rows, correlation, correlation, simulations);
      }
      cell(new LinearCurve(2), rows, 0, 0.9, simulations);
    }
    for (double correlation : new double[] {0, 0.8}) {
      cell(new BristowCampbell(), 365, correlation, correlation, simulations);
    }
  }

  private static void cell(
      Curve curve, int rows, double ofPredictor, double ofErrors, int simulations) {
    boolean line = curve instanceof LinearCurve;
    double[] truth = line ? new double[] {0.2, 0.55} : new double[] {0.7, 0.02, 1.9};
    int[][] covered = new int[3][truth.length];
    NormalDistribution normal = NormalDistribution.of(0, 1);
    for (int simulation = 0; simulation < simulations; simulation++) {
      UniformRandomProvider random = RandomStreams.of(SEED, rows, simulation);
      double[] share =
          Arrays.stream(series(rows, ofPredictor, random))
              .map(normal::cumulativeProbability)
              .toArray();
      double[][] inputs =
          line
              ? new double[][] {Arrays.stream(share).map(s -> 1).toArray(), share}
              : new double[][] {Arrays.stream(share).map(s -> 1 + 19 * s).toArray()};
      double[] noise = series(rows, ofErrors, random);
      double[] target = curve.predictAll(truth, inputs);
      for (int row = 0; row < rows; row++) {
        // As in real records, clear days scatter less than cloudy ones.
        target[row] += (0.07 - 0.04 * share[row]) * noise[row];
      }
      CurveFit fit = CurveFit.of(curve, inputs, target, SILENT);
      for (int term = 0; term < truth.length; term++) {
        StandardError[] errors = {
          fit.ordinaryError(term),
          fit.neweyWestError(term, fit.usualLags(), SILENT),
          fit.cosineError(term, SILENT)
        };
        double miss = Math.abs(fit.coefficients()[term] - truth[term]);
        for (int method = 0; method < errors.length; method++) {
          covered[method][term] += miss <= errors[method].margin(0.95) ? 1 : 0;
        }
      }
    }
    StringBuilder text = new StringBuilder(line ? "| line |" : "| Bristow-Campbell |");
    text.append(String.format(Locale.ROOT, " %d | %.1f, %.1f |", rows, ofPredictor, ofErrors));
    for (int[] counts : covered) {
      String[] shares =
          Arrays.stream(counts)
              .mapToObj(count -> String.format(Locale.ROOT, "%.1f", 100.0 * count / simulations))
              .toArray(String[]::new);
      text.append(' ').append(String.join(", ", shares)).append(" |");
    }
    System.out.println(text);
  }

  /** A stationary Gaussian AR(1) of unit variance. */
  private static double[] series(int rows, double correlation, UniformRandomProvider random) {
    ZigguratSampler.NormalizedGaussian normal = ZigguratSampler.NormalizedGaussian.of(random);
    double[] values = new double[rows];
    values[0] = normal.sample();
    for (int row = 1; row < rows; row++) {
      values[row] =
          correlation * values[row - 1]
              + Math.sqrt(1 - correlation * correlation) * normal.sample();
    }
    return values;
  }
}
