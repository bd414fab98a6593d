package org.solarstats.engine.steps.common;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.solarstats.engine.fit.Domain;
import org.solarstats.engine.run.InputException;
import org.solarstats.engine.settings.ColumnChoice;
import org.solarstats.engine.settings.ColumnChoices;
import org.solarstats.engine.settings.ColumnFilter;
import org.solarstats.engine.settings.Option;
import org.solarstats.engine.settings.Setting;
import org.solarstats.engine.settings.Settings;
import org.solarstats.engine.step.Port;
import org.solarstats.engine.table.Names;

/** The settings and ports that all fitters share. */
public final class FitterSettings {
  /** The section for a fitter's own settings. */
  public static final String MODEL = "Model";

  private static final String DATA = "Data";
  private static final String BOUNDS = "Bounds";
  private static final String INTERVALS = "Confidence intervals";
  private static final double FURTHEST_BOUND = 1e9;
  private static final int MOST_BINS = 1000;

  public static final Port DATA_PORT =
      Port.table(
          "data",
          "Data",
          "Any table with a column of numbers, such as the Index Builder's, or a frequency table"
              + " with a column of counts.");

  public static final Port MODEL_PORT =
      Port.table(
          "model",
          "Model",
          "A row for each group and component, with the parameters and their confidence intervals,"
              + " the number of values used and left out, the likelihood, a status and the"
              + " statistics of the values. Goodness-of-Fit, Model Applier and Model Sampler take"
              + " it as it is.");

  public static final Port FREQUENCIES_PORT =
      Port.table(
          "frequencies",
          "Frequencies",
          "For each model and bin, the count and the observed and fitted relative frequency and"
              + " density. A point mass has a row of its own.");

  public static final Setting<ColumnChoices> BY =
      Setting.columns("by", "Group by", ColumnFilter.ANY)
          .described(
              "One model is fitted for each combination of values in these columns, such as"
                  + " station and month. Without any, all rows are one group.")
          .inSection(DATA);

  public static final Setting<ColumnChoice> COUNT =
      Setting.optionalColumn("count-column", "Counts", ColumnFilter.NUMBERS)
          .described(
              "For a frequency table: the column that says how many times each value was seen."
                  + " The fit equals that of the rows written out.")
          .inSection(DATA)
          .asAdvanced();

  public static final Setting<Double> LOWER =
      Setting.number("lower", "Lower bound", 0, -FURTHEST_BOUND, FURTHEST_BOUND)
          .described("Where a Beta distribution begins. It is set, never fitted.")
          .inSection(BOUNDS)
          .asAdvanced();

  public static final Setting<Double> UPPER =
      Setting.number("upper", "Upper bound", 1, -FURTHEST_BOUND, FURTHEST_BOUND)
          .described(
              "Where a Beta distribution ends. It is set, never fitted. Raise it, say to 1.5,"
                  + " where light reflected by clouds takes an index above 1.")
          .inSection(BOUNDS);

  public static final Setting<Domain.Ends> ENDS =
      Setting.choice(
              "ends",
              "Values on or beyond a bound",
              List.of(
                  ends(Domain.Ends.EXCLUDE, "Leave them out"),
                  ends(Domain.Ends.MASS, "Point masses for those on a bound"),
                  ends(Domain.Ends.CLIP, "Point masses for those on or beyond a bound")))
          .described(
              "A density cannot hold values that are exactly 0 or 1, such as the beam index under"
                  + " cloud or the diffuse fraction of an overcast sky. They are left out and"
                  + " counted, or their share becomes a point mass in the model. The last choice"
                  + " also takes a value beyond a bound, such as a diffuse fraction of 1.02, as"
                  + " lying on it.")
          .inSection(BOUNDS);

  public static final Setting<OptionalDouble> CONFIDENCE =
      Setting.optionalNumber("confidence", "Confidence level", "0.95", "none", 0.5, 0.9999)
          .described(
              "The probability that an interval holds the true value; none for no intervals.")
          .inSection(INTERVALS)
          .asAdvanced();

  public static final Setting<Boolean> DEPENDENCE =
      Setting.choice(
              "dependence",
              "Serial dependence",
              List.of(
                  new Option<>(true, "auto", "Allow for it"),
                  new Option<>(false, "none", "Take the rows as independent")))
          .described(
              "Neighbouring values of radiation resemble each other, so intervals that take them"
                  + " as independent are too narrow, often several times. A frequency table has"
                  + " lost its order, so it gets intervals only when taken as independent.")
          .inSection(INTERVALS)
          .asAdvanced();

  public static final Setting<ColumnChoice> TIME =
      Setting.optionalColumn(
              "time-column", "Time", ColumnFilter.TIMES, "interval_start", Names.TIME, "date")
          .described(
              "Puts the values in order and tells the days apart. Without it the rows are taken"
                  + " in table order.")
          .inSection(INTERVALS)
          .asAdvanced();

  private FitterSettings() {}

  /** The column to fit, by default the first of the usual ones that the table has. */
  public static Setting<ColumnChoice> column(String... usual) {
    return Setting.column("column", "Column", ColumnFilter.NUMBERS, usual)
        .described("The values to fit. Rows where it is empty, as at night, are passed over.")
        .inSection(DATA);
  }

  public static Setting<Integer> bins(int standard) {
    return Setting.integer("bins", "Bins", standard, 2, MOST_BINS)
        .described(
            "The number of equal bins in the frequency table and the figure. Only a method that"
                + " works on bins depends on it.")
        .inSection(MODEL);
  }

  /** All of a fitter's settings in the order of the dialog, given its own. */
  public static List<Setting<?>> all(Setting<ColumnChoice> column, Setting<?>... own) {
    return Stream.<List<Setting<?>>>of(
            List.of(column, BY, COUNT),
            List.of(own),
            List.of(LOWER, UPPER, ENDS),
            RecordPeriod.SETTINGS,
            List.of(CONFIDENCE, DEPENDENCE, TIME))
        .flatMap(List::stream)
        .toList();
  }

  /** The values that a Beta takes. Bounds in the wrong order are refused. */
  public static Domain bounded(Settings settings) {
    if (settings.get(LOWER) >= settings.get(UPPER)) {
      throw new InputException(UPPER + " must be above " + LOWER + ".");
    }
    return new Domain(settings.get(LOWER), settings.get(UPPER), settings.get(ENDS));
  }

  /** The values that a family on the positive numbers takes. */
  public static Domain positive(Settings settings) {
    return new Domain(0, Double.POSITIVE_INFINITY, settings.get(ENDS));
  }

  /** The values that a normal takes: all, unless zeros are to be a point mass. */
  public static Domain unbounded(Settings settings) {
    return settings.get(ENDS) == Domain.Ends.EXCLUDE ? Domain.ALL : positive(settings);
  }

  private static Option<Domain.Ends> ends(Domain.Ends ends, String label) {
    return new Option<>(ends, ends.spelling(), label);
  }
}
