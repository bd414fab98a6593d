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
    return "Tests whether a model describes the data, with tests that account for "
        + "autocorrelation.";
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
        group. A model may come from a fitter, from a paper or from another laboratory.

        The verdict answers two questions. First, is the difference between the model and the \
        data statistically significant? This is decided by the p-value of the Cramér-von Mises \
        test. Second, is the difference large enough to be important? This is decided by \
        comparing the tolerance with the maximum error (the largest difference between the \
        fitted and observed cumulative distributions) and its 95 % confidence interval. A long \
        record can show a significant difference that is too small to be important. A short \
        record can fail to show a large difference.

        The standard tables of critical values are not valid for radiation data, because the \
        model is usually fitted to the same data and because successive values are correlated. \
        The p-values therefore come from a bootstrap: synthetic records are drawn that follow \
        the model and have the autocorrelation of the data. A model that was fitted to the data \
        is fitted again to each of these records.

        The statistics of the published papers are also given: Kolmogorov-Smirnov with Chang's \
        critical values, Anderson-Darling, and the mean bias error (MBE), root mean square error \
        (RMSE), Stone's t statistic and R² over bins. The MBE and t statistic of binned \
        frequencies are zero for any model, so the verdict does not use them.

        If no model table is connected, a column of predictions is compared row by row with a \
        column of observations. The result has the MBE, RMSE, Stone's t statistic and R², and a \
        verdict on the bias that accounts for autocorrelation.""";
  }

  @Override
  public List<Port> inputs() {
    return List.of(
        Port.table(
            "data",
            "Data",
            "The measured values, such as the output of the Index Builder. Keep the time "
                + "column, which is needed to account for autocorrelation."),
        Port.optional(
            "model",
            "Model",
            "A model table from a fitter or from Published Models, or one that you typed "
                + "in. Leave this input unconnected to compare a column of predictions with a "
                + "column of observations."));
  }

  @Override
  public List<Port> outputs() {
    return List.of(
        Port.table(
            "goodness",
            "Goodness of fit",
            "One row for each group and model, with its rank, the verdict and its "
                + "explanation, the errors, the test statistics and their p-values, and the "
                + "autocorrelation of the data."));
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
          ("With %s bootstrap samples, no p-value can be as small as %s, so no model "
                  + "could be rejected. Set %s to at least %s, or to 0 to get the statistics "
                  + "without p-values.")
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
