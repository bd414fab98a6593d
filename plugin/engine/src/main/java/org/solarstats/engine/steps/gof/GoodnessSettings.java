package org.solarstats.engine.steps.gof;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.solarstats.engine.goodness.BinnedComparison;
import org.solarstats.engine.model.ModelSelector;
import org.solarstats.engine.settings.ColumnChoice;
import org.solarstats.engine.settings.ColumnChoices;
import org.solarstats.engine.settings.ColumnFilter;
import org.solarstats.engine.settings.Option;
import org.solarstats.engine.settings.Setting;
import org.solarstats.engine.steps.common.FitterSettings;
import org.solarstats.engine.steps.common.RecordPeriod;

/** The settings of Goodness-of-Fit. */
final class GoodnessSettings {
  private static final String DATA = "Data";
  private static final String TEST = "Test";
  private static final String PAPERS = "Statistics of the papers";
  private static final int MOST_RESAMPLES = 99_999;

  static final Setting<ColumnChoice> COLUMN =
      Setting.optionalColumn("column", "Observed values", ColumnFilter.NUMBERS)
          .described(
              "The measured values. With a model table none need be chosen: each model is then"
                  + " tested on the column that its 'variable' names.")
          .inSection(DATA);

  static final Setting<ColumnChoice> PREDICTED =
      Setting.optionalColumn("predicted", "Predicted values", ColumnFilter.NUMBERS)
          .described(
              "Without a model table, the column to compare row by row with the observed one. Left"
                  + " empty, it is 'predicted'.")
          .inSection(DATA);

  static final Setting<ColumnChoices> BY =
      Setting.columns("by", "Group by", ColumnFilter.ANY)
          .described(
              "Each combination of values in these columns is tested apart. The model table's own"
                  + " groups, such as month, are always used and need not be named.")
          .inSection(DATA);

  static final Setting<ColumnChoice> COUNT =
      FitterSettings.COUNT.described(
          "For a frequency table: the column that says how many times each value was seen. The"
              + " statistics equal those of the rows written out. Their order is lost, so there"
              + " are p-values only if the rows are taken as independent.");

  static final Setting<Double> TOLERANCE =
      Setting.number("tolerance", "Error that matters", 0.05, 0, 1)
          .described(
              "The largest error in a probability that you can accept: 0.05 is five percentage"
                  + " points. For predictions it is the largest bias, as a share of the observed"
                  + " mean.")
          .inSection(TEST);

  static final Setting<Double> SIGNIFICANCE =
      Setting.number("significance", "Significance level", 0.05, 0.0001, 0.5)
          .described("A difference is called detectable when its p-value is no larger than this.")
          .inSection(TEST);

  static final Setting<Boolean> DEPENDENCE =
      Setting.choice(
              "dependence",
              "Serial dependence",
              List.of(
                  new Option<>(true, "auto", "Allow for it"),
                  new Option<>(false, "none", "Take the rows as independent")))
          .described(
              "Neighbouring values of radiation resemble each other. A test that takes them as"
                  + " independent rejects true models far too often, so choose that only to"
                  + " compare with other software.")
          .inSection(TEST);

  static final Setting<ColumnChoice> TIME = FitterSettings.TIME.inSection(TEST);

  static final Setting<Refitting> REFIT =
      Setting.choice(
              "refit",
              "Refit the model",
              List.of(
                  new Option<>(Refitting.AUTO, "auto", "If it was fitted to these data"),
                  new Option<>(Refitting.ALWAYS, "always", "Always"),
                  new Option<>(Refitting.NEVER, "never", "Never")))
          .described(
              "A model lies closer to the data that it was fitted to than to any others, so the"
                  + " test fits it anew to every resample. A model from other data is tested as it"
                  + " stands. The column 'refitted' says which was done.")
          .inSection(TEST)
          .asAdvanced();

  static final Setting<OptionalDouble> ROUNDING =
      Setting.optionalNumber("rounding", "Values are rounded to", "auto", "auto", 0, 1e9)
          .described(
              "The step between the values that the record can show, such as 0.01, or 0 for none."
                  + " With auto it is found from the values.")
          .inSection(TEST)
          .asAdvanced();

  static final Setting<Integer> RESAMPLES =
      Setting.integer("resamples", "Resamples", 999, 0, MOST_RESAMPLES)
          .described(
              "How many synthetic records the p-values rest on. With 999 the smallest p-value is"
                  + " 0.001. With 0 there are statistics and ranks, but no p-values or verdicts.")
          .inSection(TEST)
          .asAdvanced();

  static final Setting<Integer> SEED =
      Setting.integer("seed", "Random seed", 1, 0, Integer.MAX_VALUE)
          .described("The same seed gives the same results, on any computer.")
          .inSection(TEST)
          .asAdvanced();

  static final Setting<Integer> BINS =
      Setting.integer("bins", "Bins", 10, 2, 1000)
          .described(
              "The number of equal bins over which a model's MBE, RMSE, t and R² are taken."
                  + " Bashahu and Ntirandekura use 10, and Assunção and others 50.")
          .inSection(PAPERS);

  static final Setting<BinnedComparison> BINNED =
      Setting.choice(
              "binned",
              "Compare in each bin",
              List.of(
                  new Option<>(
                      BinnedComparison.FREQUENCIES,
                      "frequencies",
                      "Relative frequencies (Bashahu)"),
                  new Option<>(BinnedComparison.DENSITIES, "densities", "Densities (Assunção)"),
                  new Option<>(
                      BinnedComparison.CUMULATIVE, "cumulative", "Cumulative probabilities")))
          .described(
              "What a model's MBE, RMSE, t and R² compare. Frequencies sum to 1 for the data and"
                  + " for any model, so their MBE and t are zero however poor the fit. They are"
                  + " given for comparison with the papers, and no verdict rests on them.")
          .inSection(PAPERS);

  static final Setting<Double> T_SIGNIFICANCE =
      Setting.number("t-significance", "Significance level of Stone's t", 0.01, 0.0001, 0.5)
          .described(
              "The two-sided level of the column 't_critical'. Bashahu and Ntirandekura use 0.01,"
                  + " and Assunção and others 0.05.")
          .inSection(PAPERS)
          .asAdvanced();

  static final Setting<GoodnessFigure> FIGURE =
      Setting.choice(
              "figure",
              "First figure",
              List.of(
                  new Option<>(GoodnessFigure.DENSITY, "density", "Histogram and densities"),
                  new Option<>(GoodnessFigure.CDF, "cdf", "Distribution functions"),
                  new Option<>(GoodnessFigure.QQ, "qq", "Quantiles against quantiles")))
          .described("Which of a model's three figures comes first, and so goes to the image port.")
          .inSection("Figure");

  static final List<Setting<?>> ALL =
      Stream.<List<Setting<?>>>of(
              List.of(COLUMN, PREDICTED, BY, COUNT, ModelSelector.USE),
              RecordPeriod.SETTINGS,
              List.of(TOLERANCE, SIGNIFICANCE, DEPENDENCE, TIME, REFIT, ROUNDING, RESAMPLES, SEED),
              List.of(BINS, BINNED, T_SIGNIFICANCE, FIGURE))
          .flatMap(List::stream)
          .toList();

  private GoodnessSettings() {}
}
