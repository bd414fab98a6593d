package org.solarstats.engine.steps.sample;

import static org.solarstats.engine.steps.sample.ModelSampler.CORRELATION;
import static org.solarstats.engine.steps.sample.ModelSampler.DAY_SHARE;
import static org.solarstats.engine.steps.sample.ModelSampler.REALISATIONS;
import static org.solarstats.engine.steps.sample.ModelSampler.SEED;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.solarstats.engine.goodness.QuantileTable;
import org.solarstats.engine.model.GroupMatch;
import org.solarstats.engine.model.IndexDenominators;
import org.solarstats.engine.model.ModelColumns;
import org.solarstats.engine.model.ModelReader;
import org.solarstats.engine.model.ModelSelector;
import org.solarstats.engine.model.StoredModel;
import org.solarstats.engine.run.InputException;
import org.solarstats.engine.run.Monitor;
import org.solarstats.engine.settings.Settings;
import org.solarstats.engine.step.Output;
import org.solarstats.engine.step.Plan;
import org.solarstats.engine.step.Result;
import org.solarstats.engine.steps.common.PartialProgress;
import org.solarstats.engine.table.Column;
import org.solarstats.engine.table.Field;
import org.solarstats.engine.table.GroupKey;
import org.solarstats.engine.table.Names;
import org.solarstats.engine.table.NumberColumn;
import org.solarstats.engine.table.Rows;
import org.solarstats.engine.table.Schema;
import org.solarstats.engine.table.Table;
import org.solarstats.engine.table.TextColumn;
import org.solarstats.engine.text.NumberText;

/** The Model Sampler with geometry: a value and its irradiance for each row, and monthly totals. */
final class GeometrySampling {
  private final ModelSelector selection;
  private final SamplingColumns geometry;
  private final SampledStation.Draws draws;
  private final List<String> matched;

  /** The geometry's columns that go into the series. */
  private final List<String> kept;

  private final Schema schema;
  private final MonthlyTotals totals;

  GeometrySampling(Settings settings, Schema models, Schema input) {
    selection = settings.get(ModelSelector.USE);
    geometry = new SamplingColumns(input);
    draws =
        new SampledStation.Draws(
            ModelSampler.persistence(settings), settings.get(REALISATIONS), settings.get(SEED));
    matched = selection.matchedColumns(ModelReader.groupColumns(models), geometry.schema());
    kept =
        Stream.of(
                geometry.stations(),
                List.of(geometry.time(), Names.INTERVAL, Names.MONTH),
                matched,
                List.of(Names.G0))
            .flatMap(List::stream)
            .distinct()
            .toList();
    List<Field> fields = new ArrayList<>(List.of(Field.integer(MonthlyTotals.REALISATION)));
    fields.addAll(geometry.schema().select(kept).fields());
    fields.addAll(
        List.of(
            Field.text(ModelColumns.VARIABLE), Field.number("value"), Field.number("irradiance")));
    schema = Schema.of(fields);
    totals = new MonthlyTotals(input.select(geometry.stations()));
  }

  Plan plan() {
    return new Plan(List.of(schema, totals.totalsSchema(), totals.exceedanceSchema()), this::run);
  }

  private Result run(List<Rows> inputs, Monitor monitor) {
    Table table = inputs.get(0).collect();
    List<StoredModel> models =
        ModelSelector.ofFirstVariable(selection.read(table, monitor), monitor);
    Map<GroupKey, QuantileTable> quantiles = new HashMap<>();
    ModelSelector.oneForEachGroup(models, table, matched, monitor)
        .forEach(
            (group, stored) -> {
              monitor.checkCancelled();
              stored.model().ifPresent(model -> quantiles.put(group, new QuantileTable(model)));
            });
    String variable = variableOf(models, monitor);
    Optional<String> scale = scaleOf(variable, monitor);
    GroupMatch<QuantileTable> match = new GroupMatch<>(matched, quantiles);
    List<SampledStation> stations =
        geometry
            .byStation(
                inputs.get(1), Stream.concat(kept.stream(), scale.stream()).toList(), monitor)
            .stream()
            .map(rows -> new SampledStation(rows, geometry, match, scales(rows, scale), draws))
            .toList();
    match.warnOfUnmatched("model", monitor);
    List<MonthlyTotals.Month> months = new ArrayList<>();
    for (int s = 0; s < stations.size() && scale.isPresent(); s++) {
      months.addAll(stations.get(s).months(new PartialProgress(monitor, s, stations.size())));
    }
    warnOfPersistence(stations, monitor);
    if (!months.isEmpty()
        && !matched.contains(Names.AIR_MASS_CLASS)
        && stations.stream().anyMatch(SampledStation::isSubDaily)) {
      monitor.warn(
          "The same model is used for all solar elevations, although the index is "
              + "usually higher when the sun is high. The monthly totals may therefore be "
              + "several percent too low. For P50 and P90, fit and sample daily values.");
    }
    long empty = months.stream().filter(month -> Double.isNaN(month.totals()[0])).count();
    if (empty > 0) {
      monitor.warn(
          ("There is no total for %s of %s, because some daylight rows have no model or "
                  + "no solar geometry. Use a model table that has a model for every group.")
              .formatted(NumberText.count(empty), NumberText.counted(months.size(), "month")));
    }
    months.stream()
        .filter(month -> month.status().startsWith(SampledStation.PARTIAL))
        .findFirst()
        .ifPresent(
            month ->
                monitor.warn(
                    ("Some totals do not cover a whole month. For example, the value for %s is %s."
                            + " See the column 'status'.")
                        .formatted(month.month(), month.status())));
    return new Result(
        List.of(
            Output.of(new DrawnRows(schema, batches -> draw(stations, variable, batches, monitor))),
            Output.of(totals.totals(months)),
            Output.of(totals.exceedance(months))),
        List.of());
  }

  private static String variableOf(List<StoredModel> models, Monitor monitor) {
    if (models.isEmpty() || models.get(0).variable().isEmpty()) {
      monitor.note(
          "The model table does not name a variable, so the clearness index kt is assumed.");
      return Names.KT;
    }
    return models.get(0).variable();
  }

  private Optional<String> scaleOf(String variable, Monitor monitor) {
    String scale = IndexDenominators.of(variable).orElse(null);
    if (scale == null) {
      monitor.warn(
          ("The model describes %s, which is not a clearness index or a clear-sky index."
                  + " Irradiance and monthly totals therefore cannot be calculated.")
              .formatted(variable));
    } else if (!geometry.hasNumbers(scale)) {
      throw new InputException(
          ("A model of %s needs the column '%s' in the geometry table. The "
                  + "Extraterrestrial Irradiance node adds this column.")
              .formatted(variable, scale));
    }
    return Optional.ofNullable(scale);
  }

  private static double[] scales(Table rows, Optional<String> scale) {
    double[] unknown = new double[rows.size()];
    Arrays.fill(unknown, Double.NaN);
    return scale.map(rows::numbers).orElse(unknown);
  }

  private void warnOfPersistence(List<SampledStation> stations, Monitor monitor) {
    boolean byDays = draws.persistence().dayShare() > 0;
    String advice =
        " Goodness-of-Fit estimates this value from a measured record with the same "
            + "time step.";
    if (byDays && stations.stream().anyMatch(station -> !station.isSubDaily())) {
      monitor.warn(DAY_SHARE + " was not used where the geometry table has only one row per day.");
    } else if (draws.persistence().correlation() == 0) {
      monitor.warn(
          CORRELATION
              + " is 0, so the monthly totals vary too little and P90 is too high."
              + advice);
    } else if (!byDays && stations.stream().anyMatch(SampledStation::isSubDaily)) {
      monitor.warn(
          DAY_SHARE + " is 0, so the monthly totals vary too little and P90 is too high." + advice);
    }
  }

  private void draw(
      List<SampledStation> stations,
      String variable,
      Consumer<List<Column>> batches,
      Monitor monitor) {
    for (int r = 0; r < draws.realisations(); r++) {
      for (SampledStation station : stations) {
        monitor.checkCancelled();
        double[] values = station.values(r);
        String[] variables = new String[values.length];
        Arrays.fill(variables, variable);
        List<Column> columns = new ArrayList<>(List.of(DrawnRows.numbered(r, values.length)));
        kept.forEach(name -> columns.add(station.rows().column(name)));
        columns.add(new TextColumn(variables));
        columns.add(NumberColumn.of(values));
        columns.add(NumberColumn.of(station.irradiance(values)));
        batches.accept(columns);
      }
      monitor.progress((r + 1.0) / draws.realisations(), "Drawing series");
    }
  }
}
