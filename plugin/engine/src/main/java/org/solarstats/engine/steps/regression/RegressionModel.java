package org.solarstats.engine.steps.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.solarstats.engine.model.CoefficientTable;
import org.solarstats.engine.model.Coefficients;
import org.solarstats.engine.model.Equation;
import org.solarstats.engine.run.FileAccess;
import org.solarstats.engine.run.InputException;
import org.solarstats.engine.run.Monitor;
import org.solarstats.engine.run.Parallel;
import org.solarstats.engine.settings.ColumnChoice;
import org.solarstats.engine.settings.ColumnChoices;
import org.solarstats.engine.settings.ColumnFilter;
import org.solarstats.engine.settings.Setting;
import org.solarstats.engine.settings.Settings;
import org.solarstats.engine.step.Output;
import org.solarstats.engine.step.Plan;
import org.solarstats.engine.step.Port;
import org.solarstats.engine.step.Result;
import org.solarstats.engine.step.Step;
import org.solarstats.engine.steps.common.AffectedGroups;
import org.solarstats.engine.steps.common.Prediction;
import org.solarstats.engine.steps.common.RadiationScale;
import org.solarstats.engine.steps.common.RecordPeriod;
import org.solarstats.engine.steps.common.SunColumnNames;
import org.solarstats.engine.steps.common.VariableColumns;
import org.solarstats.engine.steps.regression.GroupRegression.Fitted;
import org.solarstats.engine.steps.regression.GroupRegression.Unfitted;
import org.solarstats.engine.steps.regression.RegressionRows.Sample;
import org.solarstats.engine.table.GroupKey;
import org.solarstats.engine.table.Names;
import org.solarstats.engine.table.Rows;
import org.solarstats.engine.table.Schema;
import org.solarstats.engine.text.NumberText;

/** Least squares for the field's equations, or for any columns. */
public final class RegressionModel implements Step {
  private static final String SECTION = "Model";

  private static final Setting<ColumnChoice> TARGET =
      Setting.column("target", "Column to predict", ColumnFilter.NUMBERS, Names.KT)
          .described(
              "The dependent variable of the equation. It is usually the clearness index"
                  + " H/H0.")
          .inSection(SECTION);
  private static final Setting<Optional<EquationForm>> FORM =
      Setting.choice("form", "Equation", EquationForm.options())
          .described(
              "By default, the equation is a polynomial in the chosen predictors. If none are"
                  + " chosen, it is Ångström-Prescott if the table has a sunshine fraction, and"
                  + " otherwise a temperature equation. Ångström-Prescott is a + b s, where s is the"
                  + " sunshine fraction. Its quadratic and cubic forms add terms in s² and s³. The"
                  + " linear temperature equations are a + b Tmax and a + b (Tmax + Tmin)/2. With ΔT"
                  + " = Tmax − Tmin, Hargreaves-Samani is b √ΔT, Hargreaves is a + b √ΔT, and"
                  + " Bristow-Campbell is A (1 − exp(−B ΔT^C)).")
          .inSection(SECTION);

  private static final Setting<ColumnChoices> PREDICTORS =
      Setting.columns("predictors", "Predictors", ColumnFilter.NUMBERS)
          .described(
              "The independent variables of the equation. If no column is chosen, the"
                  + " sunshine fraction is used. The automatic equation uses the temperatures if"
                  + " there is no sunshine fraction.")
          .inSection(SECTION)
          .shownWhen(FORM, EquationForm.AUTOMATIC, EquationForm.COLUMNS.option().spelling());
  private static final Setting<Integer> DEGREE =
      Setting.integer("degree", "Polynomial degree", 1, 1, 6)
          .described(
              "The highest power of each predictor: 1 for a straight line, and 2 for a"
                  + " quadratic. Products of different predictors are not included.")
          .inSection(SECTION)
          .shownWhen(
              FORM,
              Stream.concat(
                      Stream.of(EquationForm.AUTOMATIC),
                      Arrays.stream(EquationForm.values())
                          .filter(EquationForm::takesDegree)
                          .map(form -> form.option().spelling()))
                  .toArray(String[]::new));
  private static final Setting<Boolean> INTERCEPT =
      Setting.flag("intercept", "Include an intercept", true)
          .described("Without an intercept, the prediction is 0 where all predictors are 0.")
          .inSection(SECTION)
          .asAdvanced()
          .shownWhen(FORM, EquationForm.AUTOMATIC, EquationForm.COLUMNS.option().spelling());
  private static final Setting<ColumnChoices> BY =
      Setting.columns("by", "Group by", ColumnFilter.ANY)
          .described(
              "One equation is fitted for each combination of values in these columns, such"
                  + " as the station.")
          .inSection("Groups");
  private static final Setting<ColumnChoice> TIME =
      Setting.optionalColumn(
              "time-column",
              "Time column",
              ColumnFilter.TIMES,
              SunColumnNames.START,
              Names.TIME,
              "date")
          .described(
              "The column that orders the rows in time, and that separates the years for"
                  + " leave-one-year-out cross-validation. Without it, the rows are taken in the"
                  + " order of the table.")
          .inSection("Columns")
          .asAdvanced();

  @Override
  public String command() {
    return "regression";
  }

  @Override
  public String title() {
    return "Regression Model";
  }

  @Override
  public String summary() {
    return "Fits an equation that predicts the clearness index from sunshine, "
        + "temperature or other columns.";
  }

  @Override
  public List<String> keywords() {
    return List.of(
        "Angstrom",
        "Ångström",
        "Prescott",
        "sunshine",
        "temperature",
        "Hargreaves",
        "Samani",
        "Bristow",
        "Campbell",
        "calibration",
        "least squares",
        "coefficients",
        "empirical",
        "Falayi");
  }

  @Override
  public String description() {
    return """
        Fits an equation by least squares, to the whole table or to each group. The equations \
        are Ångström-Prescott, the linear temperature equations of Falayi and Rabiu (2008), \
        Hargreaves-Samani, Bristow-Campbell, and a polynomial in columns of your choice. By \
        default, the Ångström-Prescott equation is fitted if the table has a sunshine fraction. \
        Otherwise, Hargreaves-Samani is fitted to the maximum and minimum temperatures, or a \
        straight line to the maximum temperature alone. The rows are usually days or months.

        The confidence intervals and p-values account for autocorrelation. If the table covers \
        several years, each year is also predicted from the other years (cross-validation), \
        which shows the error on new data. Rows with a missing value are left out and counted.

        Pass the coefficients to the Model Applier to predict radiation at a station that has no \
        pyranometer.""";
  }

  @Override
  public List<Port> inputs() {
    return List.of(
        Port.table(
            "table",
            "Data",
            "A table with the column to predict and the predictors, such as the output of"
                + " the Index Builder."));
  }

  @Override
  public List<Port> outputs() {
    return List.of(
        Port.table(
            "coefficients",
            "Coefficients",
            "One row for each group and term, with the estimate, its standard errors, its"
                + " confidence interval and its p-value."),
        Port.table(
            "summary",
            "Summary",
            "One row for each group, with the number of rows, r, R², and the mean bias "
                + "error (MBE, predicted minus observed) and root mean square error (RMSE) of "
                + "the index and of the radiation. Columns that begin with cv_ come from "
                + "leave-one-year-out cross-validation."),
        Port.appended(
            "predictions",
            "Predictions",
            "The input table with the prediction, the residual (observed minus predicted)"
                + " and the predicted radiation of each row."));
  }

  @Override
  public boolean drawsFigure() {
    return true;
  }

  @Override
  public List<Setting<?>> settings() {
    Stream<Setting<?>> own =
        Stream.of(
            TARGET,
            FORM,
            PREDICTORS,
            DEGREE,
            INTERCEPT,
            BY,
            CoefficientUncertainty.DEPENDENCE,
            CoefficientUncertainty.LAGS,
            CoefficientUncertainty.LEVEL,
            RadiationScale.UNIT,
            RadiationScale.REFERENCE,
            RadiationScale.INTERVAL,
            TIME,
            VariableColumns.SUNSHINE,
            VariableColumns.T_MAX,
            VariableColumns.T_MIN);
    return Stream.concat(own, RecordPeriod.SETTINGS.stream()).toList();
  }

  @Override
  public Plan plan(Settings settings, List<Schema> inputs, FileAccess files) {
    Schema input = inputs.get(0);
    EquationForm form = settings.get(FORM).orElseGet(() -> automatic(settings, input));
    RegressionRows rows = rows(form, settings, input);
    RecordPeriod period = RecordPeriod.of(settings, input);
    CoefficientUncertainty uncertainty = CoefficientUncertainty.of(settings);
    RegressionTables tables = new RegressionTables(rows, form, uncertainty, input);
    Prediction.Columns columns =
        new Prediction.Columns(
            rows.variables(),
            Optional.of(rows.target()),
            rows.scale(),
            Prediction.columnsFor(true, rows.scale()));
    return new Plan(
        List.of(tables.coefficientSchema(), tables.summarySchema(), columns.appended()),
        (data, monitor) -> {
          if (!form.takesDegree() && settings.get(DEGREE) != 1) {
            monitor.warn(
                DEGREE
                    + " is ignored, because it does not apply to the equation '"
                    + form.option().label()
                    + "'.");
          }
          List<GroupRegression> groups =
              fit(rows, period.select(data.get(0), monitor), uncertainty, monitor);
          CoefficientTable equations = equations(rows, groups);
          PhysicalRanges.check(equations, monitor);
          return new Result(
              List.of(
                  Output.of(tables.coefficients(groups)),
                  Output.of(tables.summary(groups)),
                  Output.appended(() -> new Prediction(equations, columns))),
              RegressionFigures.of(rows, form, groups));
        });
  }

  /** The chosen predictors or the sunshine fraction, and else what the temperatures allow. */
  private static EquationForm automatic(Settings settings, Schema input) {
    if (!settings.get(PREDICTORS).in(input).isEmpty()
        || settings.get(VariableColumns.SUNSHINE).find(input).isPresent()) {
      return EquationForm.COLUMNS;
    } else if (settings.get(VariableColumns.T_MAX).find(input).isPresent()) {
      return settings.get(VariableColumns.T_MIN).find(input).isPresent()
          ? EquationForm.HARGREAVES_SAMANI
          : EquationForm.T_MAX;
    }
    throw new InputException(
        "The table has no sunshine fraction and no maximum temperature to predict from."
            + " The Irradiance Aggregator makes daily rows with sunshine duration and"
            + " temperatures from a record of direct normal irradiance and air temperature. To"
            + " predict from other columns, choose them in "
            + PREDICTORS
            + ".");
  }

  private static RegressionRows rows(EquationForm form, Settings settings, Schema input) {
    String target = settings.get(TARGET).in(input);
    Equation equation =
        form.equation(
            form == EquationForm.COLUMNS ? settings.get(PREDICTORS).in(input) : List.of(),
            settings.get(DEGREE),
            settings.get(INTERCEPT));
    VariableColumns variables = new VariableColumns(equation.variables(), settings, input);
    if (variables.names().contains(target)) {
      throw new InputException(
          "Column '%s' is both the column to predict and a predictor. Change %s or %s."
              .formatted(target, TARGET, form == EquationForm.COLUMNS ? PREDICTORS : FORM));
    }
    return new RegressionRows(
        settings.get(BY).in(input),
        target,
        equation,
        variables,
        settings.get(TIME).find(input),
        RadiationScale.of(target, settings, input));
  }

  private static List<GroupRegression> fit(
      RegressionRows rows, Rows data, CoefficientUncertainty uncertainty, Monitor monitor) {
    List<Sample> samples = rows.gather(data, monitor);
    List<GroupRegression> groups =
        Parallel.map(
            monitor,
            samples.size(),
            i -> {
              monitor.progress((double) i / samples.size(), "Fitting");
              return GroupRegression.of(samples.get(i), rows.equation(), uncertainty, monitor);
            });
    long excluded = samples.stream().mapToLong(Sample::excluded).sum();
    if (excluded > 0) {
      monitor.note(
          "Rows in which the column to predict, a predictor or the timestamp is missing"
              + " were left out ("
              + NumberText.rows(excluded)
              + ").");
    }
    List<Unfitted> unfitted =
        groups.stream().filter(Unfitted.class::isInstance).map(Unfitted.class::cast).toList();
    if (!unfitted.isEmpty()) {
      monitor.warn(
          "No equation could be fitted for %s of %s. For %s, the status is '%s'."
              .formatted(
                  NumberText.count(unfitted.size()),
                  NumberText.counted(groups.size(), "group"),
                  unfitted.get(0).sample().key(),
                  unfitted.get(0).status()));
    }
    warnOfNarrowIntervals(groups, uncertainty, monitor);
    return groups;
  }

  private static void warnOfNarrowIntervals(
      List<GroupRegression> groups, CoefficientUncertainty uncertainty, Monitor monitor) {
    Map<String, List<Fitted>> byDoubt = new LinkedHashMap<>();
    for (GroupRegression group : groups) {
      if (group instanceof Fitted fitted) {
        uncertainty
            .doubt(fitted.fit())
            .ifPresent(
                doubt -> byDoubt.computeIfAbsent(doubt, key -> new ArrayList<>()).add(fitted));
      }
    }
    byDoubt.forEach(
        (doubt, found) ->
            monitor.warn(
                ("The confidence intervals may be too narrow and the p-values too small.%s The"
                        + " fit has %s, and the lag-1 autocorrelation of its residuals is %s. %s")
                    .formatted(
                        AffectedGroups.sentence(
                            found.size(), groups.size(), found.get(0).sample().key()),
                        NumberText.rows(found.get(0).sample().target().length),
                        NumberText.decimals(found.get(0).fit().residualCorrelation(), 2),
                        doubt)));
  }

  private static CoefficientTable equations(RegressionRows rows, List<GroupRegression> groups) {
    Map<GroupKey, Coefficients> equations = new HashMap<>();
    for (GroupRegression group : groups) {
      if (group instanceof Fitted fitted) {
        equations.put(group.sample().key(), fitted.coefficients());
      }
    }
    return new CoefficientTable(rows.by(), rows.target(), equations);
  }
}
