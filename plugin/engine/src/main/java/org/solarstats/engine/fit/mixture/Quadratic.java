package org.solarstats.engine.fit.mixture;

import java.util.Arrays;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;

/** a·m² + b·m + c, in air mass m (Eq. 17 of Assunção, Escobedo and Oliveira, 2003). */
public record Quadratic(double a, double b, double c) {
  /** By least squares, through values at three or more different air masses. */
  public static Quadratic through(double[] airMasses, double[] values) {
    double[][] powers =
        Arrays.stream(airMasses).mapToObj(m -> new double[] {m * m, m, 1}).toArray(double[][]::new);
    double[] found =
        new QRDecomposition(MatrixUtils.createRealMatrix(powers))
            .getSolver()
            .solve(MatrixUtils.createRealVector(values))
            .toArray();
    return new Quadratic(found[0], found[1], found[2]);
  }

  public double at(double airMass) {
    return (a * airMass + b) * airMass + c;
  }

  /** The share of the values' variance that the curve explains; NaN if they are all equal. */
  double r2(double[] airMasses, double[] values) {
    double mean = Arrays.stream(values).average().orElse(Double.NaN);
    double residual = 0;
    double total = 0;
    for (int i = 0; i < values.length; i++) {
      residual += Math.pow(values[i] - at(airMasses[i]), 2);
      total += Math.pow(values[i] - mean, 2);
    }
    return Arrays.stream(values).distinct().count() > 1 ? 1 - residual / total : Double.NaN;
  }
}
