package org.solarstats.engine.steps.longterm;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.solarstats.engine.interannual.AnnualSeries;
import org.solarstats.engine.interannual.EmpiricalExceedance;
import org.solarstats.engine.interannual.IntervalEstimate;
import org.solarstats.engine.interannual.NormalExceedance;
import org.solarstats.engine.text.NumberText;

/**
 * The total that is exceeded with some probability.
 *
 * @param years of which it is the mean
 * @param fitted whether it is from the normal distribution, or else from the ranked totals
 * @param status why a value or a limit is missing or doubtful
 */
record Exceedance(int years, int percent, boolean fitted, IntervalEstimate total, String status) {
  private static final List<Integer> PERCENTS = List.of(50, 75, 90, 99);

  static List<Exceedance> of(
      AnnualSeries totals, Optional<NormalExceedance> normal, int years, double level) {
    if (normal.isEmpty() || totals.size() < years) {
      String reason =
          "At least %s complete years are needed, and the record has %s."
              .formatted(
                  NumberText.count(Math.max(years, StationStatistics.YEARS_FOR_PERCENTILES)),
                  NumberText.count(totals.size()));
      return PERCENTS.stream()
          .flatMap(
              percent ->
                  Stream.of(false, true)
                      .map(
                          fitted ->
                              new Exceedance(
                                  years, percent, fitted, IntervalEstimate.NONE, reason)))
          .toList();
    }
    EmpiricalExceedance ranked = new EmpiricalExceedance(totals, years);
    List<Exceedance> all = new ArrayList<>();
    for (int percent : PERCENTS) {
      double probability = percent / 100.0;
      IntervalEstimate empirical = ranked.exceeded(probability, level);
      all.add(
          new Exceedance(
              years, percent, false, empirical, status(empirical, ranked, probability, years)));
      all.add(
          new Exceedance(
              years,
              percent,
              true,
              normal.get().exceeded(probability, years),
              Double.isNaN(empirical.value())
                  ? "This value rests on the fitted distribution. The record is too short to confirm it."
                  : RecordCaveat.NONE));
    }
    return all;
  }

  private static String status(
      IntervalEstimate empirical, EmpiricalExceedance ranked, double probability, int years) {
    if (Double.isNaN(empirical.value())) {
      return "At least %s %s are needed, and the record has %s."
          .formatted(
              NumberText.count(EmpiricalExceedance.periodsNeeded(probability)),
              years == 1
                  ? "complete years"
                  : "separate periods of " + years + " consecutive complete years",
              NumberText.count(ranked.periods()));
    } else if (Double.isNaN(empirical.lower())) {
      return "The record has too few independent %s for %s."
          .formatted(
              years == 1 ? "years" : "periods",
              Double.isNaN(empirical.upper()) ? "confidence limits" : "a lower confidence limit");
    }
    return RecordCaveat.NONE;
  }
}
