package org.solarstats.engine.steps.longterm;

import java.util.Optional;
import org.solarstats.engine.interannual.AnnualSeries;
import org.solarstats.engine.interannual.Homogeneity;
import org.solarstats.engine.interannual.Homogeneity.Shift;
import org.solarstats.engine.interannual.MonteCarlo;
import org.solarstats.engine.text.NumberText;

/**
 * The break tests of one series.
 *
 * @param tests empty if the series is too short or constant
 * @param found the break, if it is significant
 */
record SeriesBreaks(
    TestedSeries kind, AnnualSeries series, Optional<Homogeneity> tests, Optional<Shift> found) {

  static SeriesBreaks of(StationTotals totals, TestedSeries kind, MonteCarlo simulation) {
    AnnualSeries series = AnnualSeries.from(totals.firstYear(), totals.values(kind));
    Optional<Homogeneity> tests =
        Optional.of(series)
            .filter(StationStatistics::isTestable)
            .map(testable -> Homogeneity.of(testable, simulation));
    return new SeriesBreaks(
        kind, series, tests, tests.flatMap(both -> both.significant(simulation.significance())));
  }

  String status() {
    if (tests.isPresent()) {
      return RecordCaveat.NONE;
    }
    return series.size() < StationStatistics.YEARS_FOR_TESTS
        ? "At least %s complete years are needed, and the series has %s."
            .formatted(
                NumberText.count(StationStatistics.YEARS_FOR_TESTS),
                NumberText.count(series.size()))
        : "The series has the same value in every year.";
  }

  /** "+8.1 % after 2001", or "+8.1 % between 2011 and 2018" across a gap. */
  static String describe(Shift shift) {
    return signed(shift.change())
        + (shift.nextYear() == shift.lastYear() + 1
            ? " after " + shift.lastYear()
            : " between " + shift.lastYear() + " and " + shift.nextYear());
  }

  static String signed(double fraction) {
    return (fraction > 0 ? "+" : "") + NumberText.decimals(100 * fraction, 1) + " %";
  }
}
