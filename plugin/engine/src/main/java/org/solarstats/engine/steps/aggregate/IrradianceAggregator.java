package org.solarstats.engine.steps.aggregate;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.solarstats.engine.aggregation.AggregationPeriod;
import org.solarstats.engine.run.FileAccess;
import org.solarstats.engine.run.Monitor;
import org.solarstats.engine.settings.ColumnChoice;
import org.solarstats.engine.settings.ColumnChoices;
import org.solarstats.engine.settings.ColumnFilter;
import org.solarstats.engine.settings.Option;
import org.solarstats.engine.settings.PickList;
import org.solarstats.engine.settings.Setting;
import org.solarstats.engine.settings.Settings;
import org.solarstats.engine.settings.Suggestion;
import org.solarstats.engine.step.Output;
import org.solarstats.engine.step.Plan;
import org.solarstats.engine.step.Port;
import org.solarstats.engine.step.Result;
import org.solarstats.engine.step.Step;
import org.solarstats.engine.steps.common.DayClock;
import org.solarstats.engine.steps.common.FailedRows;
import org.solarstats.engine.steps.common.IrradiationColumns;
import org.solarstats.engine.steps.common.RadiationColumns;
import org.solarstats.engine.steps.common.Stations;
import org.solarstats.engine.table.Names;
import org.solarstats.engine.table.Rows;
import org.solarstats.engine.table.Schema;
import org.solarstats.engine.table.Table;

/** Irradiance Aggregator. */
public final class IrradianceAggregator implements Step {
  enum Sunshine {
    AUTO,
    DNI,
    NONE
  }

  private static final String PERIODS = "Periods";
  private static final String OTHER = "Sunshine, temperature and other columns";

  static final Setting<AggregationPeriod> TO =
      Setting.text("to", "Averaging period", "1d", AggregationPeriod::parse)
          .described(
              "The length of each output row, from one minute to one year. The two long-term"
                  + " choices give the mean of each calendar day or calendar month over all years.")
          .inSection(PERIODS)
          .pickedFrom(
              PickList.of(
                  new Suggestion("1min", "1 minute"),
                  new Suggestion("5min", "5 minutes"),
                  new Suggestion("10min", "10 minutes"),
                  new Suggestion("15min", "15 minutes"),
                  new Suggestion("30min", "30 minutes"),
                  new Suggestion("1h", "1 hour"),
                  new Suggestion("3h", "3 hours"),
                  new Suggestion("1d", "1 day"),
                  new Suggestion("10d", "10 days"),
                  new Suggestion("month", "1 month"),
                  new Suggestion("3months", "3 months"),
                  new Suggestion("year", "1 year"),
                  new Suggestion("day-of-year", "Long-term mean of each calendar day"),
                  new Suggestion("month-of-year", "Long-term mean of each calendar month")))
          .withPlaceholder("For example, 20min, 6h, 7d or 6months");

  static final Setting<Double> COVERAGE =
      Setting.number("min-coverage", "Minimum coverage", 0.9, 0, 1)
          .described(
              "The fraction of a period that must have data for the period to get a value."
                  + " For radiation, it is a fraction of the extraterrestrial irradiation. A gap at"
                  + " night therefore has no effect, and a gap at noon has a large one.")
          .inSection(PERIODS)
          .inUnit("fraction, 0 to 1");

  static final Setting<DayClock> CLOCK =
      Setting.choice(
              "day-clock",
              "Clock that defines the day",
              List.of(
                  new Option<>(DayClock.AUTO, "auto", "Automatic"),
                  new Option<>(DayClock.TABLE, "table", "The clock of the table"),
                  new Option<>(DayClock.LOCAL, "local", "Local time by longitude, in whole hours"),
                  new Option<>(DayClock.UTC, "utc", "UTC")))
          .described(
              "A day in UTC holds parts of two days of sunlight in China or California. By"
                  + " default, local time is therefore used when the clock of the table differs from"
                  + " solar time by more than 3 hours. Rows that are already days keep their dates.")
          .inSection(PERIODS)
          .asAdvanced();

  static final Setting<ColumnChoice> CLEAR =
      Setting.optionalColumn("clear-sky-column", "Clear-sky column", ColumnFilter.NUMBERS)
          .described(
              "A column of your own with clear-sky global irradiance in W/m². Its means are"
                  + " given as ghi_clear.")
          .inSection(RadiationColumns.SECTION)
          .asAdvanced();

  static final Setting<Sunshine> SUNSHINE =
      Setting.choice(
              "sunshine",
              "Source of sunshine duration",
              List.of(
                  new Option<>(Sunshine.AUTO, "auto", "Automatic"),
                  new Option<>(Sunshine.DNI, "dni", "Direct normal irradiance above 120 W/m²"),
                  new Option<>(Sunshine.NONE, "none", "None")))
          .described(
              "By default, the sunshine duration (sunshine_h) is summed from the sunshine"
                  + " column, or else it is derived from direct normal irradiance. The derived value"
                  + " is good for rows of a few minutes and rough for hourly rows. It is not given"
                  + " for longer rows.")
          .inSection(OTHER)
          .asAdvanced();

  static final Setting<ColumnChoice> T_MEAN =
      temperature(
              "t-mean-column",
              "Temperature column",
              Names.T_MEAN,
              "The air temperature in °C. If the rows last 3 hours or less, it also gives"
                  + " t_max and t_min.")
          .asAdvanced();

  static final Setting<ColumnChoice> T_MAX =
      temperature(
              "t-max-column",
              "Maximum temperature column",
              Names.T_MAX,
              "The maximum air temperature of each row, in °C.")
          .asAdvanced();

  static final Setting<ColumnChoice> T_MIN =
      temperature(
              "t-min-column",
              "Minimum temperature column",
              Names.T_MIN,
              "The minimum air temperature of each row, in °C.")
          .asAdvanced();

  static final Setting<ColumnChoices> OTHERS =
      Setting.columns("mean-columns", "Other columns to average", ColumnFilter.NUMBERS)
          .described(
              "Further columns to average, such as humidity or pressure. Do not average an"
                  + " index here. Run the Index Builder on the output instead, which gives the ratio"
                  + " of the sums.")
          .inSection(OTHER)
          .asAdvanced();

  /** The periods are computed whenever they are scanned, since there may be millions. */
  private record Periods(Schema schema, Settings settings, Rows input, Monitor monitor)
      implements Rows {
    @Override
    public void scan(List<String> columns, Consumer<Table> batches) {
      new AggregatePass(settings, input.schema(), batches).run(input, monitor);
    }
  }

  private static Setting<ColumnChoice> temperature(
      String key, String title, String name, String description) {
    return Setting.optionalColumn(key, title, ColumnFilter.NUMBERS, name)
        .described(description)
        .inSection(OTHER);
  }

  @Override
  public String command() {
    return "aggregate";
  }

  @Override
  public String title() {
    return "Irradiance Aggregator";
  }

  @Override
  public String summary() {
    return "Averages a station table over minutes, hours, days or months, or gives "
        + "long-term means.";
  }

  @Override
  public List<String> keywords() {
    return List.of(
        "average",
        "mean",
        "resample",
        "hourly",
        "daily",
        "monthly",
        "annual",
        "sum",
        "total",
        "irradiation",
        "insolation",
        "sunshine duration",
        "climatology");
  }

  @Override
  public String description() {
    return """
        Averages the radiation of each station over longer periods. Put Extraterrestrial \
        Irradiance and the Index Builder after this node, so that the indices are ratios of \
        sums.

        A period whose coverage is below the minimum gets no value. In a smaller gap, the \
        clearness index is assumed to be the same as in the rest of the period, so the gap does \
        not lower the mean. Missing rows at night do not count as a gap.

        The output also has the sunshine duration, the maximum and minimum temperature and, for \
        periods of more than 10 minutes, the beam irradiance on a horizontal plane (bhi). The \
        columns cloud_okta and humidity_percent are averaged, and precipitation_mm is summed. For \
        periods of several days, the sunshine duration, the precipitation, the irradiation, t_max \
        and t_min are means of the daily values. The rows of each station must be sorted by time.""";
  }

  @Override
  public List<Port> inputs() {
    return List.of(
        Port.table(
            "table",
            "Station table",
            "Readings with their timestamps and site, for example from the Station Data Reader."));
  }

  @Override
  public List<Port> outputs() {
    return List.of(
        Port.table(
            "aggregated",
            "Averaged station table",
            "One row for each station and period that has data. Radiation is given as "
                + "mean irradiance in W/m², and the column coverage refers to the first "
                + "quantity. Long-term means are dated in the year 2002, and have the number of"
                + " years (n_years) instead of the coverage."));
  }

  @Override
  public List<Setting<?>> settings() {
    return Stream.of(
            List.<Setting<?>>of(
                TO,
                COVERAGE,
                CLOCK,
                IrradiationColumns.UNIT
                    .described(
                        "Adds a column with the global irradiation of each period, such as h_kwh. For"
                            + " periods of several days, it is the mean daily irradiation.")
                    .inSection(PERIODS)),
            FailedRows.SETTINGS,
            RadiationColumns.SETTINGS,
            List.<Setting<?>>of(
                RadiationColumns.BHI,
                CLEAR,
                SUNSHINE,
                RadiationColumns.SUNSHINE.inSection(OTHER).shownWhen(SUNSHINE, "auto"),
                T_MEAN,
                T_MAX,
                T_MIN,
                OTHERS),
            Stations.SETTINGS)
        .flatMap(List::stream)
        .toList();
  }

  @Override
  public Plan plan(Settings settings, List<Schema> inputs, FileAccess files) {
    Schema schema = new AggregatePass(settings, inputs.get(0), batch -> {}).schema();
    return new Plan(
        List.of(schema),
        (rows, monitor) ->
            new Result(
                List.of(Output.of(new Periods(schema, settings, rows.get(0), monitor))),
                List.of()));
  }
}
