package org.solarstats.engine.model;

import java.util.List;

/**
 * An equation with its numbers.
 *
 * @param ranges what each of the equation's predictors covered in the fit
 */
public record Coefficients(Equation equation, double[] values, List<Range> ranges) {

  /** An end that is not known is NaN. */
  public record Range(double min, double max) {
    public boolean excludes(double value) {
      return value < min || value > max;
    }
  }
}
