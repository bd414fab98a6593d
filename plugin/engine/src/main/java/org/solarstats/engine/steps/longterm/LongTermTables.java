package org.solarstats.engine.steps.longterm;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.solarstats.engine.interannual.Homogeneity;
import org.solarstats.engine.interannual.Homogeneity.Shift;
import org.solarstats.engine.interannual.IntervalEstimate;
import org.solarstats.engine.interannual.NormalExceedance;
import org.solarstats.engine.interannual.TheilSenTrend;
import org.solarstats.engine.steps.common.ResultColumns;
import org.solarstats.engine.table.GroupKey;
import org.solarstats.engine.table.Names;
import org.solarstats.engine.table.Schema;
import org.solarstats.engine.table.Table;

/** The tables of Long-Term Statistics, in the order of its ports. */
final class LongTermTables {
  private static final String STATUS = "status";
  private static final String COVERAGE = "coverage";

  /** A row of a table that has several for each station. */
  private record OfStation<T>(String station, T item) {}

  private record Year(
      int year, PeriodTotal total, long months, double sunshine, double reference) {}

  private record CalendarMonth(int year, int month, PeriodTotal total) {}

  private record BreakTest(SeriesBreaks series, String name, Optional<Shift> shift) {}

  private LongTermTables() {}

  static List<Table> of(List<StationStatistics> stations) {
    return List.of(
        statistics(stations),
        exceedance(stations),
        breaks(stations),
        annual(stations),
        monthly(stations));
  }

  private static Table statistics(List<StationStatistics> stations) {
    ResultColumns<StationStatistics> columns =
        new ResultColumns<StationStatistics>(Schema.of())
            .text(Names.STATION, s -> s.totals().name())
            .integer("years", s -> s.annual().size())
            .integer("first_year", s -> year(Arrays.stream(s.annual().years()).min()))
            .integer("last_year", s -> year(Arrays.stream(s.annual().years()).max()))
            .integer("years_left_out", s -> s.totals().periods().size() - s.annual().size())
            .number(COVERAGE, s -> PeriodTotal.sum(s.totals().years()).coverage());
    interval(columns, "mean_kwh", StationStatistics::mean);
    interval(columns, "sd_kwh", StationStatistics::sd);
    columns
        .number("cv_percent", s -> 100 * s.sd().value() / s.annual().mean())
        .number("sd_detrended_kwh", s -> cell(s.trend(), TheilSenTrend::residualSd))
        .number("autocorrelation", s -> cell(s.normal(), NormalExceedance::autocorrelation));
    interval(columns, "p50_kwh", s -> s.ofOneYear(50, false).total());
    interval(columns, "p90_kwh", s -> s.ofOneYear(90, false).total());
    interval(columns, "p90_fitted_kwh", s -> s.ofOneYear(90, true).total());
    interval(columns, "sen_slope_kwh_per_year", StationStatistics::slope);
    interval(columns, "trend_percent_per_decade", s -> s.changePerDecade().times(100));
    return columns
        .number("kendall_tau", s -> cell(s.trend(), TheilSenTrend::tau))
        .number("mann_kendall_p", s -> cell(s.trend(), TheilSenTrend::p))
        .number("mann_kendall_independent_p", s -> cell(s.trend(), TheilSenTrend::independentP))
        .integer("pettitt_last_year", s -> ofTotals(s, tests -> tests.pettitt().lastYear()))
        .number("pettitt_p", s -> ofTotals(s, tests -> tests.pettitt().p()))
        .integer("snht_last_year", s -> ofTotals(s, tests -> tests.snht().lastYear()))
        .number("snht_p", s -> ofTotals(s, tests -> tests.snht().p()))
        .text(STATUS, RecordCaveat::status)
        .table(stations, s -> GroupKey.ALL);
  }

  private static Table exceedance(List<StationStatistics> stations) {
    ResultColumns<OfStation<Exceedance>> columns =
        LongTermTables.<Exceedance>ofStation()
            .integer("mean_of_years", row -> row.item().years())
            .integer("exceedance_percent", row -> row.item().percent())
            .text("method", row -> row.item().fitted() ? "normal" : "empirical");
    interval(columns, TestedSeries.TOTALS.column, row -> row.item().total());
    columns.text(STATUS, row -> row.item().status());
    return table(columns, stations, s -> s.exceedances().stream());
  }

  private static Table breaks(List<StationStatistics> stations) {
    return table(
        LongTermTables.<BreakTest>ofStation()
            .text("series", row -> row.item().series().kind().column)
            .text("test", row -> row.item().name())
            .integer("years", row -> row.item().series().series().size())
            .integer("last_year", row -> cell(row.item().shift(), Shift::lastYear))
            .integer("next_year", row -> cell(row.item().shift(), Shift::nextYear))
            .number("mean_before", row -> cell(row.item().shift(), Shift::before))
            .number("mean_after", row -> cell(row.item().shift(), Shift::after))
            .number("change_percent", row -> 100 * cell(row.item().shift(), Shift::change))
            .number("statistic", row -> cell(row.item().shift(), Shift::statistic))
            .number("p_value", row -> cell(row.item().shift(), Shift::p))
            .number("independent_p", row -> cell(row.item().shift(), Shift::independentP))
            .text(STATUS, row -> row.item().series().status()),
        stations,
        s ->
            s.breaks().stream()
                .flatMap(
                    each ->
                        Stream.of(
                            new BreakTest(each, "pettitt", each.tests().map(Homogeneity::pettitt)),
                            new BreakTest(each, "snht", each.tests().map(Homogeneity::snht)))));
  }

  private static Table annual(List<StationStatistics> stations) {
    return table(
        LongTermTables.<Year>ofStation()
            .integer("year", row -> row.item().year())
            .number(TestedSeries.TOTALS.column, row -> row.item().total().irradiation())
            .number(COVERAGE, row -> row.item().total().coverage())
            .integer("months", row -> row.item().months())
            .number(TestedSeries.SUNSHINE_RATIO.column, row -> row.item().sunshine())
            .number(TestedSeries.REFERENCE_RATIO.column, row -> row.item().reference())
            .text(STATUS, row -> row.item().total().status()),
        stations,
        s -> years(s.totals()));
  }

  private static Stream<Year> years(StationTotals totals) {
    double[] sunshine = totals.values(TestedSeries.SUNSHINE_RATIO);
    double[] reference = totals.values(TestedSeries.REFERENCE_RATIO);
    return IntStream.range(0, totals.periods().size())
        .mapToObj(
            y -> {
              List<PeriodTotal> periods = totals.periods().get(y);
              long months =
                  periods.stream().filter(PeriodTotal::isKnown).count() * 12 / periods.size();
              return new Year(
                  totals.firstYear() + y,
                  PeriodTotal.sum(periods),
                  months,
                  sunshine[y],
                  reference[y]);
            });
  }

  private static Table monthly(List<StationStatistics> stations) {
    return table(
        LongTermTables.<CalendarMonth>ofStation()
            .integer("year", row -> row.item().year())
            .integer(Names.MONTH, row -> row.item().month())
            .number(TestedSeries.TOTALS.column, row -> row.item().total().irradiation())
            .number(COVERAGE, row -> row.item().total().coverage())
            .text(STATUS, row -> row.item().total().status()),
        stations,
        s -> months(s.totals()));
  }

  private static Stream<CalendarMonth> months(StationTotals totals) {
    return IntStream.range(0, totals.hasMonths() ? 12 * totals.periods().size() : 0)
        .mapToObj(
            m ->
                new CalendarMonth(
                    totals.firstYear() + m / 12,
                    m % 12 + 1,
                    totals.periods().get(m / 12).get(m % 12)));
  }

  private static <T> ResultColumns<OfStation<T>> ofStation() {
    return new ResultColumns<OfStation<T>>(Schema.of()).text(Names.STATION, OfStation::station);
  }

  private static <T> Table table(
      ResultColumns<OfStation<T>> columns,
      List<StationStatistics> stations,
      Function<StationStatistics, Stream<T>> items) {
    return columns.table(
        stations.stream()
            .flatMap(s -> items.apply(s).map(item -> new OfStation<T>(s.totals().name(), item)))
            .toList(),
        row -> GroupKey.ALL);
  }

  private static <R> void interval(
      ResultColumns<R> columns, String name, Function<R, IntervalEstimate> estimate) {
    columns
        .number(name, row -> estimate.apply(row).value())
        .number(name + "_ci_lower", row -> estimate.apply(row).lower())
        .number(name + "_ci_upper", row -> estimate.apply(row).upper());
  }

  private static double ofTotals(StationStatistics station, ToDoubleFunction<Homogeneity> value) {
    return cell(station.breaks().get(0).tests(), value);
  }

  private static <T> double cell(Optional<T> source, ToDoubleFunction<T> value) {
    return source.isPresent() ? value.applyAsDouble(source.get()) : Double.NaN;
  }

  private static double year(OptionalInt year) {
    return year.isPresent() ? year.getAsInt() : Double.NaN;
  }
}
