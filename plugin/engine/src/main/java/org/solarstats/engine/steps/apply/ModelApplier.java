package org.solarstats.engine.steps.apply;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.solarstats.engine.model.CoefficientReader;
import org.solarstats.engine.model.CoefficientTable;
import org.solarstats.engine.model.ColumnSpelling;
import org.solarstats.engine.model.ModelColumns;
import org.solarstats.engine.model.ModelSelector;
import org.solarstats.engine.model.ModelSuggestions;
import org.solarstats.engine.run.FileAccess;
import org.solarstats.engine.run.InputException;
import org.solarstats.engine.run.Monitor;
import org.solarstats.engine.settings.Setting;
import org.solarstats.engine.settings.Settings;
import org.solarstats.engine.step.Guidance;
import org.solarstats.engine.step.Output;
import org.solarstats.engine.step.Plan;
import org.solarstats.engine.step.Port;
import org.solarstats.engine.step.Result;
import org.solarstats.engine.step.Step;
import org.solarstats.engine.steps.common.Prediction;
import org.solarstats.engine.steps.common.RadiationScale;
import org.solarstats.engine.steps.common.VariableColumns;
import org.solarstats.engine.table.Rows;
import org.solarstats.engine.table.Schema;
import org.solarstats.engine.table.TableBuilder;

/** Puts a model table or a coefficient table to use. */
public final class ModelApplier implements Step {

  @Override
  public String command() {
    return "apply";
  }

  @Override
  public String title() {
    return "Model Applier";
  }

  @Override
  public String summary() {
    return "Gives probabilities, quantiles and utilizability from a model, or predictions from"
        + " coefficients.";
  }

  @Override
  public List<String> keywords() {
    return List.of(
        "predict",
        "predictor",
        "probability",
        "quantile",
        "exceedance",
        "P50",
        "P90",
        "utilizability",
        "CDF",
        "estimate",
        "Angstrom");
  }

  @Override
  public String description() {
    return """
        With a model table, each row of the data gets the density at its value, the probability \
        of that value or less, the exceedance, the utilizability (the share of the mean that lies \
        above the value) and quantiles such as P90. Rows are matched with models by the model \
        table's group columns, such as month.

        With a coefficient table, each row gets the equation's prediction, and the radiation that \
        follows from it. The station needs only sunshine or temperatures, and no pyranometer. To \
        type an equation in, make a table with the columns term and estimate, and rows such as \
        intercept 0.25 and sunshine_fraction 0.5.

        For quantiles and curves alone, give the model table as the first input, and nothing as \
        the second.""";
  }

  @Override
  public List<Port> inputs() {
    return List.of(
        Port.table("table", "Data", "The rows to apply a model to, or else a model table alone."),
        Port.optional(
            "model",
            "Model or coefficients",
            "From a fitter, the Regression Model or Published Models, or typed in."));
  }

  @Override
  public List<Port> outputs() {
    return List.of(
        Port.appended(
            "applied", "Applied", "The first input, with what the model says of each row."),
        Port.table(
            "summary",
            "Summary",
            "A row for each model, with its mean, sd and quantiles. Empty for coefficients."),
        Port.table(
            "curves",
            "Curves",
            "Each model's density, probability, exceedance and utilizability over its range. Empty"
                + " for coefficients."));
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(
        ModelSelector.USE,
        DistributionPlan.COLUMN,
        ModelStatistics.EXCEEDED,
        ModelStatistics.QUANTILES,
        DistributionPlan.AT,
        DistributionPlan.PROBABILITY,
        RadiationScale.UNIT,
        RadiationScale.REFERENCE,
        RadiationScale.INTERVAL,
        VariableColumns.SUNSHINE,
        VariableColumns.T_MAX,
        VariableColumns.T_MIN);
  }

  @Override
  public Guidance guidance(Settings settings, Map<String, Rows> inputs, FileAccess files) {
    Rows first = inputs.get("table");
    boolean alone = first != null && isModelTable(first.schema()) && !inputs.containsKey("model");
    return ModelSuggestions.of(alone ? first : inputs.get("model"));
  }

  @Override
  public Plan plan(Settings settings, List<Schema> inputs, FileAccess files) {
    Schema first = inputs.get(0);
    if (inputs.size() == 1) {
      if (!isModelTable(first)) {
        throw new InputException(
            "There is nothing to apply. Give the data as the first input, and a model or"
                + " coefficient table as the second (--model).");
      }
      return new DistributionPlan(settings, first).withoutData();
    }
    return ColumnSpelling.plan(first, inputs.get(1), 1, second -> onData(settings, first, second));
  }

  private static Plan onData(Settings settings, Schema first, Schema second) {
    if (CoefficientReader.recognises(second)) {
      return predicting(settings, first, second);
    } else if (!isModelTable(second)) {
      throw new InputException(
          "The second input (--model) is neither a model table, which has a column 'family', nor a"
              + " coefficient table, which has 'term' and 'estimate'. Are the inputs swapped?");
    }
    return new DistributionPlan(settings, second).on(first);
  }

  private static boolean isModelTable(Schema schema) {
    return schema.names().stream().map(ModelColumns::normal).anyMatch(ModelColumns.FAMILY::equals);
  }

  private static Plan predicting(Settings settings, Schema data, Schema coefficients) {
    ModelSelector selection = settings.get(ModelSelector.USE);
    List<String> groups = CoefficientReader.groupColumns(coefficients);
    selection.check(
        Stream.concat(groups.stream(), Stream.of(ModelColumns.MODEL, CoefficientTable.TARGET))
            .toList());
    List<String> by = selection.matchedColumns(groups, data);
    // The target is a cell, unknown until the run, so any index's denominator earns the columns.
    Schema appended = Prediction.columnsFor(false, RadiationScale.ofAnyIndex(settings, data));
    ModelDescription none =
        new ModelDescription(List.of(), ModelStatistics.of(settings), List.of());
    return new Plan(
        List.of(appended, none.summarySchema(), none.curveSchema()),
        (inputs, monitor) -> {
          CoefficientTable table = CoefficientReader.read(inputs.get(1).collect(), by, selection);
          Prediction.Columns columns = columnsOf(table, settings, data, appended, monitor);
          return new Result(
              List.of(
                  Output.appended(() -> new Prediction(table, columns)),
                  Output.of(new TableBuilder(none.summarySchema()).build()),
                  Output.of(new TableBuilder(none.curveSchema()).build())),
              List.of());
        });
  }

  private static Prediction.Columns columnsOf(
      CoefficientTable table, Settings settings, Schema data, Schema appended, Monitor monitor) {
    List<String> variables =
        table.groups().values().stream()
            .flatMap(group -> group.equation().variables().stream())
            .distinct()
            .sorted()
            .toList();
    Optional<RadiationScale> scale = RadiationScale.of(table.target(), settings, data);
    if (scale.isEmpty() && RadiationScale.isIndex(table.target())) {
      monitor.warn(
          "Only %s is predicted, as the data lack the irradiance that it is a share of. For radiation, run Extraterrestrial Irradiance first, or set %s."
              .formatted(table.target(), RadiationScale.REFERENCE));
    } else {
      monitor.note("The column 'predicted' holds " + table.target() + ".");
    }
    return new Prediction.Columns(
        new VariableColumns(variables, settings, data), Optional.empty(), scale, appended);
  }
}
