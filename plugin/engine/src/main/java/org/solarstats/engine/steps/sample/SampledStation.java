package org.solarstats.engine.steps.sample;

import java.time.Duration;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.solarstats.engine.distribution.RandomStreams;
import org.solarstats.engine.fit.Fit;
import org.solarstats.engine.goodness.QuantileTable;
import org.solarstats.engine.model.GroupMatch;
import org.solarstats.engine.run.InputException;
import org.solarstats.engine.run.Monitor;
import org.solarstats.engine.run.Parallel;
import org.solarstats.engine.serial.Chronology;
import org.solarstats.engine.serial.Persistence;
import org.solarstats.engine.table.GroupKey;
import org.solarstats.engine.table.Table;
import org.solarstats.engine.text.NumberText;

/** One station's rows of a geometry table, and the series that are drawn for them. */
final class SampledStation {
  /** How the status begins of a month that the rows do not fill. */
  static final String PARTIAL = "the total of rows that cover";

  /** A month in which the clocks change is an hour short. */
  private static final double WHOLE_MONTH = 0.998;

  private static final double JOULES_IN_A_KWH = 3.6e6;

  /** What all stations' series have in common. */
  record Draws(Persistence persistence, int realisations, int seed) {}

  private final Table rows;
  private final GroupKey key;
  private final Draws draws;
  private final Chronology chronology;
  private final double[] seconds;
  private final List<YearMonth> monthOfRow;
  private final @Nullable QuantileTable[] models;

  /** What turns a row's value into irradiance, in W/m²; NaN if nothing does. */
  private final double[] scales;

  SampledStation(
      Table rows,
      SamplingColumns geometry,
      GroupMatch<QuantileTable> match,
      double[] scales,
      Draws draws) {
    this.rows = rows;
    this.scales = scales;
    this.draws = draws;
    key = GroupKey.of(rows, geometry.stations(), 0);
    long[] times = rows.times(geometry.time()).millis();
    if (Arrays.stream(times).distinct().count() < times.length) {
      throw new InputException(
          ("The geometry table has repeated timestamps%s, so their radiation would be"
                  + " counted twice. Remove the repeated rows, or name the stations in a column "
                  + "'station'.")
              .formatted(key.equals(GroupKey.ALL) ? "" : " for " + key));
    }
    chronology = Chronology.ofTimes(times);
    seconds = geometry.seconds(rows);
    monthOfRow = geometry.months(rows);
    models = new QuantileTable[rows.size()];
    match.forEachRun(rows, (model, from, to) -> Arrays.fill(models, from, to, model));
  }

  Table rows() {
    return rows;
  }

  boolean isSubDaily() {
    return chronology.isSubDaily();
  }

  /** Missing where a row has no model, and at night, when there is no index. */
  double[] values(int realisation) {
    double[] values =
        draws
            .persistence()
            .draw(chronology, RandomStreams.of(draws.seed(), key.streamName(), realisation));
    for (int row = 0; row < values.length; row++) {
      QuantileTable model = models[row];
      values[row] = model == null || scales[row] == 0 ? Double.NaN : model.valueAt(values[row]);
    }
    return values;
  }

  double[] irradiance(double[] values) {
    double[] irradiance = new double[values.length];
    Arrays.setAll(irradiance, row -> scales[row] == 0 ? 0 : values[row] * scales[row]);
    return irradiance;
  }

  /** In the order in which the rows bring them. */
  List<MonthlyTotals.Month> months(Monitor monitor) {
    List<YearMonth> months = monthOfRow.stream().distinct().toList();
    Map<YearMonth, Integer> places =
        IntStream.range(0, months.size()).boxed().collect(Collectors.toMap(months::get, m -> m));
    int[] placeOfRow = monthOfRow.stream().mapToInt(places::get).toArray();
    List<double[]> totals =
        Parallel.map(
            monitor,
            draws.realisations(),
            r -> {
              monitor.progress((double) r / draws.realisations(), "Calculating monthly totals");
              return integrate(irradiance(values(r)), placeOfRow, months.size());
            });
    double[] ones = new double[rows.size()];
    Arrays.fill(ones, 1);
    double[] covered = integrate(ones, placeOfRow, months.size());
    List<MonthlyTotals.Month> found = new ArrayList<>();
    for (int m = 0; m < months.size(); m++) {
      int place = m;
      double[] own = totals.stream().mapToDouble(all -> all[place] / JOULES_IN_A_KWH).toArray();
      double share =
          covered[m] / (double) Duration.ofDays(months.get(m).lengthOfMonth()).toSeconds();
      found.add(new MonthlyTotals.Month(key, months.get(m), own, status(own, share)));
    }
    return found;
  }

  private double[] integrate(double[] rates, int[] placeOfRow, int months) {
    double[] sums = new double[months];
    for (int row = 0; row < rates.length; row++) {
      sums[placeOfRow[row]] += rates[row] * seconds[row];
    }
    return sums;
  }

  private static String status(double[] totals, double share) {
    if (Double.isNaN(totals[0])) {
      return "some daylight rows have no model or no geometry";
    } else if (share < WHOLE_MONTH || share > 1 / WHOLE_MONTH) {
      return "%s %s %% of the month".formatted(PARTIAL, NumberText.decimals(100 * share, 1));
    }
    return totals.length < MonthlyTotals.FEWEST_FOR_P90
        ? "too few realisations for P50 and P90"
        : Fit.OK;
  }
}
