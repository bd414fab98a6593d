package org.solarstats.engine.steps.longterm;

import java.util.List;
import org.solarstats.engine.run.FileAccess;
import org.solarstats.engine.run.InputException;
import org.solarstats.engine.run.Monitor;
import org.solarstats.engine.run.Parallel;
import org.solarstats.engine.settings.Setting;
import org.solarstats.engine.settings.Settings;
import org.solarstats.engine.step.Output;
import org.solarstats.engine.step.Plan;
import org.solarstats.engine.step.Port;
import org.solarstats.engine.step.Result;
import org.solarstats.engine.step.Step;
import org.solarstats.engine.table.Rows;
import org.solarstats.engine.table.Schema;
import org.solarstats.engine.table.Table;

/** Long-Term Statistics. */
public final class LongTermStatistics implements Step {
  @Override
  public String command() {
    return "longterm";
  }

  @Override
  public String title() {
    return "Long-Term Statistics";
  }

  @Override
  public String summary() {
    return "Gives the annual totals of a long record, with their P50 and P90, trend and breaks.";
  }

  @Override
  public List<String> keywords() {
    return List.of(
        "P50",
        "P75",
        "P90",
        "P99",
        "exceedance",
        "interannual",
        "variability",
        "annual totals",
        "completeness",
        "trend",
        "Mann-Kendall",
        "Theil-Sen",
        "brightening",
        "dimming",
        "homogeneity",
        "change point",
        "Pettitt",
        "SNHT");
  }

  @Override
  public String description() {
    return """
        Sums a station table of any time step to monthly and annual totals in kWh/m², and \
        describes how the years differ. A year is used only if each of its months is nearly \
        complete. The rows of each station must be sorted by time.

        P90 is the total that nine years in ten exceed. P50, P75, P90 and P99 are given for one \
        year and for the mean of several years, both from the ranked totals and from a fitted \
        normal distribution. They describe the variability of the record. They do not include \
        the error of the instrument or a future change of climate.

        The trend is the Theil-Sen slope, with the Mann-Kendall test. Breaks are found with \
        Pettitt's test and the standard normal homogeneity test (SNHT), in the totals and in \
        their ratio to the sunshine duration or to a reference column. All intervals and \
        p-values account for autocorrelation.

        Percentiles need at least 5 complete years, and trends and breaks need 10. Where the \
        record cannot support a value, its cell is empty and the column status gives the reason.""";
  }

  @Override
  public List<Port> inputs() {
    return List.of(
        Port.table(
            "table",
            "Station table",
            "Many years of one or more stations, for example from the Station Data Reader."));
  }

  @Override
  public List<Port> outputs() {
    return List.of(
        Port.table(
            "statistics",
            "Long-term statistics",
            "One row for each station: the mean and standard deviation of the annual totals, P50"
                + " and P90, the trend and the breaks. Read the column status before you quote them."),
        Port.table(
            "exceedance",
            "Exceedance values",
            "P50, P75, P90 and P99 of one year and of the multi-year mean, empirical and fitted,"
                + " with their confidence intervals."),
        Port.table(
            "breaks",
            "Break tests",
            "Pettitt's test and the SNHT of the totals and of their ratios to the sunshine"
                + " duration and the reference column."),
        Port.table(
            "annual",
            "Annual totals",
            "Every calendar year from the first to the last, with its total, coverage and ratios."),
        Port.table(
            "monthly",
            "Monthly totals",
            "Every month of those years, with its total and coverage."));
  }

  @Override
  public boolean drawsFigure() {
    return true;
  }

  @Override
  public List<Setting<?>> settings() {
    return LongTermSettings.ALL;
  }

  @Override
  public void validate(Settings settings) {
    if (settings.get(LongTermSettings.FIRST_YEAR).orElse(Integer.MIN_VALUE)
        > settings.get(LongTermSettings.LAST_YEAR).orElse(Integer.MAX_VALUE)) {
      throw new InputException(
          "%s must not be later than %s."
              .formatted(LongTermSettings.FIRST_YEAR, LongTermSettings.LAST_YEAR));
    }
  }

  @Override
  public Plan plan(Settings settings, List<Schema> inputs, FileAccess files) {
    TotalsPass.check(settings, inputs.get(0));
    List<Schema> schemas = LongTermTables.of(List.of()).stream().map(Table::schema).toList();
    return new Plan(schemas, (rows, monitor) -> run(settings, rows.get(0), monitor));
  }

  private static Result run(Settings settings, Rows input, Monitor monitor) {
    List<StationTotals> totals = new TotalsPass(settings, input.schema()).run(input, monitor);
    List<StationStatistics> stations =
        Parallel.map(
            monitor,
            totals.size(),
            i -> {
              monitor.checkCancelled();
              return StationStatistics.of(totals.get(i), settings);
            });
    List<Table> tables = LongTermTables.of(stations);
    RecordCaveat.report(stations, tables.get(0), monitor);
    return new Result(
        tables.stream().map(Output::of).toList(),
        LongTermFigures.of(stations, settings.get(LongTermSettings.RADIATION).label));
  }
}
