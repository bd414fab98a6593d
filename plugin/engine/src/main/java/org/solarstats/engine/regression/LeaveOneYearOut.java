package org.solarstats.engine.regression;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.solarstats.engine.run.Monitor;

/**
 * Each year predicted by a fit to all other years. Whole years are held out because a day's
 * neighbours share its weather, and would give its value away.
 *
 * @param years how many years were predicted
 * @param predicted NaN in a year without which the curve cannot be fitted
 */
public record LeaveOneYearOut(int years, double[] predicted) {

  public static LeaveOneYearOut of(
      Curve curve, double[][] inputs, double[] target, double[] yearOfRow, Monitor monitor) {
    double[] predicted = new double[target.length];
    Arrays.fill(predicted, Double.NaN);
    int years = 0;
    for (double year : Arrays.stream(yearOfRow).distinct().toArray()) {
      int[] others =
          IntStream.range(0, target.length).filter(row -> yearOfRow[row] != year).toArray();
      if (others.length <= curve.size()) {
        continue;
      }
      double[] coefficients;
      try {
        double[][] otherInputs =
            Arrays.stream(inputs).map(input -> take(input, others)).toArray(double[][]::new);
        coefficients = curve.estimate(otherInputs, take(target, others), monitor);
      } catch (UndeterminedException e) {
        continue;
      }
      years++;
      for (int row = 0; row < target.length; row++) {
        if (yearOfRow[row] == year) {
          predicted[row] = curve.predict(coefficients, inputs, row);
        }
      }
    }
    return new LeaveOneYearOut(years, predicted);
  }

  private static double[] take(double[] values, int[] rows) {
    return Arrays.stream(rows).mapToDouble(row -> values[row]).toArray();
  }
}
