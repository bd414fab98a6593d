package org.solarstats.engine.steps.modelling;

import java.util.List;

/**
 * An equation with its numbers.
 *
 * @param ranges what each of the equation's predictors covered in the fit
 */
record Coefficients(Equation equation, double[] values, List<Range> ranges) {

  /** An end that is not known is NaN. */
  record Range(double min, double max) {
    boolean excludes(double value) {
      return value < min || value > max;
    }
  }
}
