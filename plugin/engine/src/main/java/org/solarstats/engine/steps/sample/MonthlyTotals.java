package org.solarstats.engine.steps.sample;

import java.time.YearMonth;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.statistics.descriptive.Quantile;
import org.solarstats.engine.fit.Sample;
import org.solarstats.engine.model.ModelColumns;
import org.solarstats.engine.steps.common.ResultColumns;
import org.solarstats.engine.table.GroupKey;
import org.solarstats.engine.table.Names;
import org.solarstats.engine.table.Schema;
import org.solarstats.engine.table.Table;

/** The Model Sampler's tables of monthly irradiation. */
final class MonthlyTotals {
  static final String REALISATION = "realisation";

  /** Fewer realisations have no tenth on either side. */
  static final int FEWEST_FOR_P90 = 10;

  /**
   * One month of one station.
   *
   * @param totals of each realisation, in kWh/m²; NaN where the status says why
   */
  record Month(GroupKey station, YearMonth month, double[] totals, String status) {
    /** Of the realisations, this share exceeds the result. */
    double exceededBy(double share) {
      // At position p(n + 1), a further realisation exceeds it with just that probability.
      return totals.length < FEWEST_FOR_P90 || Double.isNaN(totals[0])
          ? Double.NaN
          : Quantile.withDefaults()
              .withCopy(true)
              .with(Quantile.EstimationMethod.HF6)
              .evaluate(totals, 1 - share);
    }
  }

  private record Total(Month of, int realisation) {}

  private final ResultColumns<Total> totals;
  private final ResultColumns<Month> exceedance;

  MonthlyTotals(Schema stations) {
    totals =
        new ResultColumns<Total>(stations)
            .integer("year", total -> total.of().month().getYear())
            .integer(Names.MONTH, total -> total.of().month().getMonthValue())
            .integer(REALISATION, total -> total.realisation() + 1)
            .number("total_kwh", total -> total.of().totals()[total.realisation()]);
    exceedance =
        new ResultColumns<Month>(stations)
            .integer("year", month -> month.month().getYear())
            .integer(Names.MONTH, month -> month.month().getMonthValue())
            .integer("realisations", month -> month.totals().length)
            .number("mean_kwh", month -> Sample.of(month.totals()).mean())
            .number("sd_kwh", month -> Sample.of(month.totals()).sd())
            .number("p10_kwh", month -> month.exceededBy(0.1))
            .number("p50_kwh", month -> month.exceededBy(0.5))
            .number("p90_kwh", month -> month.exceededBy(0.9))
            .text(ModelColumns.STATUS, Month::status);
  }

  Schema totalsSchema() {
    return totals.schema();
  }

  Schema exceedanceSchema() {
    return exceedance.schema();
  }

  Table totals(List<Month> months) {
    List<Total> rows =
        months.stream()
            .flatMap(
                month ->
                    IntStream.range(0, month.totals().length).mapToObj(r -> new Total(month, r)))
            .toList();
    return totals.table(rows, total -> total.of().station());
  }

  Table exceedance(List<Month> months) {
    return exceedance.table(months, Month::station);
  }
}
