package org.solarstats.engine.steps.gof;

import static org.solarstats.engine.steps.gof.GoodnessSettings.RESAMPLES;
import static org.solarstats.engine.steps.gof.GoodnessSettings.SIGNIFICANCE;

import java.util.List;
import java.util.Map;
import org.solarstats.engine.model.ColumnSpelling;
import org.solarstats.engine.model.ModelSuggestions;
import org.solarstats.engine.run.FileAccess;
import org.solarstats.engine.run.InputException;
import org.solarstats.engine.settings.Setting;
import org.solarstats.engine.settings.Settings;
import org.solarstats.engine.step.Guidance;
import org.solarstats.engine.step.Plan;
import org.solarstats.engine.step.Port;
import org.solarstats.engine.step.Step;
import org.solarstats.engine.table.Rows;
import org.solarstats.engine.table.Schema;

/** Tests models against data, or predictions against observations. */
public final class GoodnessOfFit implements Step {
  @Override
  public String command() {
    return "gof";
  }

  @Override
  public String title() {
    return "Goodness-of-Fit";
  }

  @Override
  public String summary() {
    return "Says whether a model describes the data, by tests that hold on correlated radiation.";
  }

  @Override
  public List<String> keywords() {
    return List.of(
        "test",
        "Kolmogorov",
        "Smirnov",
        "KS",
        "Cramer",
        "von Mises",
        "Anderson",
        "Darling",
        "p-value",
        "RMSE",
        "MBE",
        "bootstrap",
        "validation",
        "Q-Q plot");
  }

  @Override
  public String description() {
    return """
        Tests each model of a model table against a column of data, and ranks the models of each \
        group. The model may come from a fitter, from a paper or from another laboratory.

        The verdict answers two questions. Is the model detectably different from the data? That \
        rests on the Cramér-von Mises p-value. Is it different enough to matter? That rests on the \
        largest error in any probability that the model gives, with its 95 % interval. A long \
        record can detect a difference that is too small to matter, and a short one can miss a \
        large one.

        The textbook tests mislead on radiation: they almost never reject a model that was fitted \
        to the data, and they take correlated values as independent. Here the p-values come from \
        synthetic records that follow the model and keep the data's dependence, by whole days \
        where there is a time column, and the model is fitted anew to each.

        The statistics of the papers are given too: Kolmogorov-Smirnov with Chang's critical \
        values, Anderson-Darling, and MBE, RMSE, Stone's t and R² over bins. The MBE and t of \
        binned frequencies are zero for any model, so no verdict rests on them.

        Without a model table, a predicted column is compared row by row with an observed one: \
        MBE, RMSE, Stone's t and R², and a verdict on the bias that allows for dependence.""";
  }

  @Override
  public List<Port> inputs() {
    return List.of(
        Port.table(
            "data",
            "Data",
            "The measured values, such as the Index Builder's table. Keep its time column."),
        Port.optional(
            "model",
            "Model",
            "A model table from a fitter or from Published Models, or one typed in. Leave it out"
                + " to compare a predicted column with an observed one."));
  }

  @Override
  public List<Port> outputs() {
    return List.of(
        Port.table(
            "goodness",
            "Goodness of fit",
            "A row for each group and model: its rank, the verdict and its explanation, the"
                + " errors, the statistics and their p-values, and the dependence that was found."));
  }

  @Override
  public boolean drawsFigure() {
    return true;
  }

  @Override
  public List<Setting<?>> settings() {
    return GoodnessSettings.ALL;
  }

  @Override
  public void validate(Settings settings) {
    int resamples = settings.get(RESAMPLES);
    int fewest = (int) Math.ceil(1 / settings.get(SIGNIFICANCE)) - 1;
    if (resamples > 0 && resamples < fewest) {
      throw new InputException(
          "With %s resamples no p-value can reach %s, so no model could fail. Set %s to at least %s, or to 0 for statistics alone."
              .formatted(resamples, SIGNIFICANCE, RESAMPLES, fewest));
    }
  }

  @Override
  public Guidance guidance(Settings settings, Map<String, Rows> inputs, FileAccess files) {
    return ModelSuggestions.of(inputs.get("model"));
  }

  @Override
  public Plan plan(Settings settings, List<Schema> inputs, FileAccess files) {
    return inputs.size() > 1
        ? ColumnSpelling.plan(
            inputs.get(0),
            inputs.get(1),
            1,
            models -> new ModelTests(settings, inputs.get(0), models).plan())
        : new PredictionTests(settings, inputs.get(0)).plan();
  }
}
