package org.solarstats.engine.fit.mixture;

import org.solarstats.engine.distribution.Parametric;

/**
 * A family of components as the optimiser needs it. The log-density is c₀ + c₁t₁ + c₂t₂ in two
 * statistics of a value, and a member is named by a location and a sharpness that may be any
 * numbers.
 */
sealed interface ComponentForm permits BetaForm, NormalForm {
  /** The coefficients c₀, c₁ and c₂, their derivatives, and the Fisher information in one value. */
  record LogDensity(
      double[] coefficients,
      double[] byLocation,
      double[] bySharpness,
      double locationInformation,
      double jointInformation,
      double sharpnessInformation) {}

  double firstStatistic(double value);

  double secondStatistic(double value);

  /** Where a value lies on the scale of locations. */
  double position(double first, double second);

  LogDensity logDensity(double location, double sharpness);

  /** What turns a log-density on the form's own scale into one in the values' unit. */
  double logScale();

  /** Near the sharpness of a component that covers a slice; infinite if that has no spread. */
  double roughSharpness(Slice slice);

  /** The sharpness of the member with this mean and standard deviation, in the values' unit. */
  double sharpness(double mean, double sd);

  double location(double mean);

  Parametric member(double location, double sharpness);
}
