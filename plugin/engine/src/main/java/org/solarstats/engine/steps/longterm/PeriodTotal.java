package org.solarstats.engine.steps.longterm;

import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * A month or a year of one station. A total, in kWh/m², is NaN if its coverage is too low.
 *
 * @param sunshine {@code weight} times the relative sunshine duration
 * @param coverage the fraction of {@code weight} that has data
 * @param weight the extraterrestrial irradiation, or the daylight for direct normal radiation
 */
record PeriodTotal(
    double irradiation, double sunshine, double reference, double coverage, double weight) {
  /** A coverage that is complete but for rounding. */
  private static final double NEARLY_ALL = 0.9999;

  static PeriodTotal sum(List<PeriodTotal> parts) {
    double weight = sum(parts, PeriodTotal::weight);
    return new PeriodTotal(
        sum(parts, PeriodTotal::irradiation),
        sum(parts, PeriodTotal::sunshine),
        sum(parts, PeriodTotal::reference),
        sum(parts, part -> part.coverage * part.weight) / weight,
        weight);
  }

  private static double sum(List<PeriodTotal> parts, ToDoubleFunction<PeriodTotal> value) {
    return parts.stream().mapToDouble(value).sum();
  }

  boolean isKnown() {
    return !Double.isNaN(irradiation);
  }

  boolean isFilled() {
    return isKnown() && coverage < NEARLY_ALL;
  }

  String status() {
    if (isKnown()) {
      return isFilled() ? "gaps filled" : "complete";
    }
    return coverage > 0 ? "incomplete" : "no data";
  }
}
