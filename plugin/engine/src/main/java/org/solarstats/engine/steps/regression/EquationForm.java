package org.solarstats.engine.steps.regression;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.solarstats.engine.model.Equation;
import org.solarstats.engine.model.Predictor.Temperatures;
import org.solarstats.engine.model.Predictor.Variable;
import org.solarstats.engine.settings.Option;
import org.solarstats.engine.table.Names;

/** The equations that the Regression Model knows by name. */
enum EquationForm {
  COLUMNS("columns", "Polynomial in columns of your choice"),
  ANGSTROM_PRESCOTT("angstrom-prescott", "Ångström-Prescott"),
  ANGSTROM_QUADRATIC("angstrom-quadratic", "Quadratic Ångström-Prescott"),
  ANGSTROM_CUBIC("angstrom-cubic", "Cubic Ångström-Prescott"),
  T_MAX("t-max", "Linear in maximum temperature"),
  T_MEAN("t-mean", "Linear in mean temperature"),
  HARGREAVES_SAMANI("hargreaves-samani", "Hargreaves-Samani"),
  HARGREAVES("hargreaves", "Hargreaves, with an intercept"),
  BRISTOW_CAMPBELL("bristow-campbell", "Bristow-Campbell");

  static final String AUTOMATIC = "auto";

  private static final List<Variable> SUNSHINE = List.of(new Variable(Names.SUNSHINE_FRACTION));

  private final String spelling;
  private final String label;

  EquationForm(String spelling, String label) {
    this.spelling = spelling;
    this.label = label;
  }

  /** The choices of the setting. The first one leaves the form to the step. */
  static List<Option<Optional<EquationForm>>> options() {
    List<Option<Optional<EquationForm>>> options = new ArrayList<>();
    options.add(
        new Option<>(
            Optional.empty(), AUTOMATIC, "Automatic: predictors, sunshine or temperature"));
    for (EquationForm form : values()) {
      options.add(new Option<>(Optional.of(form), form.spelling, form.label));
    }
    return options;
  }

  Option<EquationForm> option() {
    return new Option<>(this, spelling, label);
  }

  boolean takesDegree() {
    return this == COLUMNS || this == ANGSTROM_PRESCOTT || this == T_MAX || this == T_MEAN;
  }

  /** The chosen columns and the intercept count for {@link #COLUMNS} only. */
  Equation equation(List<String> columns, int degree, boolean intercept) {
    return switch (this) {
      case COLUMNS ->
          Equation.polynomial(
              columns.isEmpty() ? SUNSHINE : columns.stream().map(Variable::new).toList(),
              degree,
              intercept);
      case ANGSTROM_PRESCOTT -> Equation.polynomial(SUNSHINE, degree, true);
      case ANGSTROM_QUADRATIC -> Equation.polynomial(SUNSHINE, 2, true);
      case ANGSTROM_CUBIC -> Equation.polynomial(SUNSHINE, 3, true);
      case T_MAX -> Equation.polynomial(List.of(new Variable(Names.T_MAX)), degree, true);
      case T_MEAN -> Equation.polynomial(List.of(Temperatures.MEAN), degree, true);
      case HARGREAVES_SAMANI -> Equation.polynomial(List.of(Temperatures.ROOT_OF_RANGE), 1, false);
      case HARGREAVES -> Equation.polynomial(List.of(Temperatures.ROOT_OF_RANGE), 1, true);
      case BRISTOW_CAMPBELL -> Equation.BRISTOW_CAMPBELL;
    };
  }
}
