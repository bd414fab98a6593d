package org.solarstats.engine.steps.longterm;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.solarstats.engine.interannual.SunshineRatio;

/**
 * One station's totals for every calendar year from its first to its last.
 *
 * @param periods each year's twelve months, or the whole year if the rows are longer than a month
 * @param ratios the ratios that the table has the columns for
 */
record StationTotals(
    String name, int firstYear, List<List<PeriodTotal>> periods, List<TestedSeries> ratios) {

  List<PeriodTotal> years() {
    return periods.stream().map(PeriodTotal::sum).toList();
  }

  boolean hasMonths() {
    return !periods.isEmpty() && periods.get(0).size() > 1;
  }

  /** A value for each calendar year, which is NaN if the year lacks it. */
  double[] values(TestedSeries series) {
    return switch (series) {
      case TOTALS -> years().stream().mapToDouble(PeriodTotal::irradiation).toArray();
      case SUNSHINE_RATIO ->
          SunshineRatio.of(byPeriod(PeriodTotal::irradiation), byPeriod(PeriodTotal::sunshine));
      case REFERENCE_RATIO ->
          years().stream()
              .mapToDouble(y -> y.reference() > 0 ? y.irradiation() / y.reference() : Double.NaN)
              .toArray();
    };
  }

  double[][] byPeriod(ToDoubleFunction<PeriodTotal> value) {
    return periods.stream()
        .map(year -> year.stream().mapToDouble(value).toArray())
        .toArray(double[][]::new);
  }
}
