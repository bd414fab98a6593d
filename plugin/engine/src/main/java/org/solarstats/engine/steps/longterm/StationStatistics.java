package org.solarstats.engine.steps.longterm;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.solarstats.engine.interannual.AnnualSeries;
import org.solarstats.engine.interannual.IntervalEstimate;
import org.solarstats.engine.interannual.MonteCarlo;
import org.solarstats.engine.interannual.NormalExceedance;
import org.solarstats.engine.interannual.TheilSenTrend;
import org.solarstats.engine.settings.Settings;

/**
 * All that one station's annual totals show.
 *
 * @param annual the totals of the complete years
 * @param exceedances those of one year, and then those of the multi-year mean
 * @param breaks those of the totals, and then those of the ratios
 */
record StationStatistics(
    StationTotals totals,
    AnnualSeries annual,
    MonteCarlo simulation,
    Optional<NormalExceedance> normal,
    List<Exceedance> exceedances,
    Optional<TheilSenTrend> trend,
    List<SeriesBreaks> breaks) {

  /** With fewer years, the interval of the standard deviation spans a factor of 6 or more. */
  static final int YEARS_FOR_PERCENTILES = 5;

  /** With fewer years, the autocorrelation that the tests allow for is all but unknown. */
  static final int YEARS_FOR_TESTS = 10;

  static StationStatistics of(StationTotals totals, Settings settings) {
    MonteCarlo simulation = LongTermSettings.simulation(settings);
    AnnualSeries annual = AnnualSeries.from(totals.firstYear(), totals.values(TestedSeries.TOTALS));
    Optional<NormalExceedance> normal =
        annual.size() < YEARS_FOR_PERCENTILES
            ? Optional.empty()
            : Optional.of(new NormalExceedance(annual, simulation));
    return new StationStatistics(
        totals,
        annual,
        simulation,
        normal,
        Stream.of(1, settings.get(LongTermSettings.MEAN_YEARS))
            .flatMap(years -> Exceedance.of(annual, normal, years, simulation.level()).stream())
            .toList(),
        isTestable(annual) ? Optional.of(TheilSenTrend.of(annual, simulation)) : Optional.empty(),
        Stream.concat(Stream.of(TestedSeries.TOTALS), totals.ratios().stream())
            .map(kind -> SeriesBreaks.of(totals, kind, simulation))
            .toList());
  }

  static boolean isTestable(AnnualSeries series) {
    return series.size() >= YEARS_FOR_TESTS && series.varies();
  }

  IntervalEstimate mean() {
    return normal.map(NormalExceedance::mean).orElse(IntervalEstimate.withoutLimits(annual.mean()));
  }

  IntervalEstimate sd() {
    return normal.map(NormalExceedance::sd).orElse(IntervalEstimate.NONE);
  }

  /** In kWh/m² per year. */
  IntervalEstimate slope() {
    return trend.map(TheilSenTrend::slope).orElse(IntervalEstimate.NONE);
  }

  /** As a fraction of the mean. */
  IntervalEstimate changePerDecade() {
    return slope().times(10 / annual.mean());
  }

  Exceedance ofOneYear(int percent, boolean fitted) {
    return exceedances.stream()
        .filter(each -> each.percent() == percent && each.fitted() == fitted)
        .findFirst()
        .orElseThrow();
  }
}
