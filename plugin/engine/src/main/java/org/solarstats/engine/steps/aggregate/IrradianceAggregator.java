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
import org.solarstats.engine.settings.Setting;
import org.solarstats.engine.settings.Settings;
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
  private static final String OTHER = "Sunshine, temperature and others";

  static final Setting<AggregationPeriod> TO =
      Setting.text("to", "Period", "1d", AggregationPeriod::parse)
          .described(
              "A length of up to a year, such as 5min, 1h, 1d, 10d, month or 3months. Or"
                  + " day-of-year or month-of-year, for the mean of each day or month of the"
                  + " calendar over all years.")
          .inSection(PERIODS);

  static final Setting<Double> COVERAGE =
      Setting.number("min-coverage", "Least coverage", 0.9, 0, 1)
          .described(
              "The share of a period that its rows must cover for it to get a value. For radiation"
                  + " it is a share of the extraterrestrial energy, so missing nights cost nothing"
                  + " and a missing noon costs much.")
          .inSection(PERIODS);

  static final Setting<DayClock> CLOCK =
      Setting.choice(
              "day-clock",
              "Days begin at midnight by",
              List.of(
                  new Option<>(DayClock.AUTO, "auto", "The table's clock, if it suits the site"),
                  new Option<>(DayClock.TABLE, "table", "The table's clock"),
                  new Option<>(DayClock.LOCAL, "local", "Local time by longitude, in whole hours"),
                  new Option<>(DayClock.UTC, "utc", "UTC")))
          .described(
              "A UTC day in China or California holds parts of two days' light. So by default a"
                  + " clock that is more than 3 hours from the sun's gives way to local time. Rows"
                  + " that are already days keep their own.")
          .inSection(PERIODS)
          .asAdvanced();

  static final Setting<ColumnChoice> CLEAR =
      Setting.optionalColumn("clear-sky-column", "Clear-sky column", ColumnFilter.NUMBERS)
          .described("A clear-sky global irradiance of your own, in W/m², to keep as ghi_clear.")
          .inSection(RadiationColumns.SECTION)
          .asAdvanced();

  static final Setting<Sunshine> SUNSHINE =
      Setting.choice(
              "sunshine",
              "Sunshine from",
              List.of(
                  new Option<>(Sunshine.AUTO, "auto", "The sunshine column, or else direct normal"),
                  new Option<>(Sunshine.DNI, "dni", "Direct normal above 120 W/m²"),
                  new Option<>(Sunshine.NONE, "none", "Nothing")))
          .described(
              "Where sunshine_h comes from. Direct normal irradiance gives it well from rows of a"
                  + " few minutes, roughly from hours, and not at all from longer rows.")
          .inSection(OTHER);

  static final Setting<ColumnChoice> T_MEAN =
      temperature(
          "t-mean-column",
          "Temperature column",
          Names.T_MEAN,
          "Air temperature. In rows of up to 3 hours it also gives t_max and t_min.");

  static final Setting<ColumnChoice> T_MAX =
      temperature(
              "t-max-column", "Maximum temperature column", Names.T_MAX, "The highest of each row.")
          .asAdvanced();

  static final Setting<ColumnChoice> T_MIN =
      temperature(
              "t-min-column", "Minimum temperature column", Names.T_MIN, "The lowest of each row.")
          .asAdvanced();

  static final Setting<ColumnChoices> OTHERS =
      Setting.columns("mean-columns", "Other columns to average", ColumnFilter.NUMBERS)
          .described(
              "Such as humidity or pressure. Do not average an index: build it again from this"
                  + " step's output, which gives the ratio of sums.")
          .inSection(OTHER);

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
    return "Makes a coarser station table: minutes, hours, days, months or an average year.";
  }

  @Override
  public String description() {
    return """
        Averages each station's radiation over longer periods. Put Extraterrestrial Irradiance and \
        the Index Builder after it, and their indices are ratios of sums, as they should be.

        A period with too little coverage gets no value. A smaller gap is taken to be as clear as \
        the rest of its period, so it does not lower the clearness index, and a missing night is \
        no gap at all.

        It also gives hours of sunshine, the highest and lowest temperature and, for periods of \
        over 10 minutes, the beam on the horizontal (bhi). \
        In periods of several days, sunshine, irradiation, t_max and t_min \
        are means of the daily values. Each station's rows must be in order of time.""";
  }

  @Override
  public List<Port> inputs() {
    return List.of(Port.table("table", "Station table", "Readings with their times and site."));
  }

  @Override
  public List<Port> outputs() {
    return List.of(
        Port.table(
            "aggregated",
            "Coarser station table",
            "A row for each station and period that has rows, with radiation as mean W/m², and"
                + " the coverage of its first quantity. An average year is dated 2002, and has"
                + " n_years instead."));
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
                        "Adds the global irradiation of each period, such as h_kwh. In periods of several days it is the mean per day.")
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
