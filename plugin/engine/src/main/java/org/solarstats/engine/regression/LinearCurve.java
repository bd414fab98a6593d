package org.solarstats.engine.regression;

import java.util.Arrays;
import org.solarstats.engine.run.Monitor;

/** The sum of the inputs, each times its coefficient. An intercept is an input of ones. */
public record LinearCurve(int size) implements Curve {

  @Override
  public double predict(double[] coefficients, double[][] inputs, int row) {
    double sum = 0;
    for (int term = 0; term < size; term++) {
      sum += coefficients[term] * inputs[term][row];
    }
    return sum;
  }

  @Override
  public double[][] derivatives(double[] coefficients, double[][] inputs) {
    return inputs;
  }

  @Override
  public double[] estimate(double[][] inputs, double[] target, Monitor monitor) {
    double[][] columns = Arrays.copyOf(inputs, size + 1);
    columns[size] = target;
    QrFactor triangle = QrFactor.of(columns, monitor);
    return triangle.inverse(size).operate(triangle.projectionOfLast());
  }
}
