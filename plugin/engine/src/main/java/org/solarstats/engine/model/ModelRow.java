package org.solarstats.engine.model;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.solarstats.engine.distribution.Component;
import org.solarstats.engine.distribution.Family;
import org.solarstats.engine.distribution.Parameter;
import org.solarstats.engine.fit.Recipe;
import org.solarstats.engine.run.InputException;
import org.solarstats.engine.table.GroupKey;
import org.solarstats.engine.table.Table;

/** One row of a model table: a component, or the reason why a group has no model. */
final class ModelRow {
  private final TypedRow cells;

  private ModelRow(TypedRow cells) {
    this.cells = cells;
  }

  /** The rows that are not blank. */
  static List<ModelRow> allOf(Table table, List<String> groups) {
    Set<String> seen = new HashSet<>();
    for (String name : table.schema().names()) {
      if (!groups.contains(name)
          && !seen.add(ModelColumns.normal(name))
          && ModelColumns.isReserved(name)) {
        throw new InputException(
            "The model table has two columns named '%s'. Remove one.".formatted(name));
      }
    }
    return TypedRow.allOf("model table", table, groups).stream().map(ModelRow::new).toList();
  }

  /** From 1. */
  int number() {
    return cells.position();
  }

  GroupKey key(List<String> by) {
    return cells.key(by);
  }

  /** What the components of one model have in common, apart from their group. */
  List<String> labels() {
    return List.of(
        text(ModelColumns.VARIABLE),
        text(ModelColumns.MODEL),
        text(ModelColumns.METHOD),
        text(ModelColumns.FIT_SETTINGS),
        text(ModelColumns.SAMPLE_MEAN));
  }

  /** Whether this is a further component of the model of these rows, which have its labels. */
  boolean continues(List<ModelRow> rows) {
    if (isUnfitted() || rows.get(0).isUnfitted()) {
      return false;
    }
    String component = text(ModelColumns.COMPONENT);
    if (!component.isEmpty()) {
      return rows.stream().noneMatch(row -> row.text(ModelColumns.COMPONENT).equals(component));
    }
    return rows.get(0).weight() != 1 || weight() != 1;
  }

  /** Whether the row only records why a group has no model. */
  boolean isUnfitted() {
    return cells.hasFailed()
        && Arrays.stream(Parameter.values()).allMatch(p -> text(p.column()).isEmpty());
  }

  Component component() {
    Family family = family();
    double[] values = family.parameters().stream().mapToDouble(p -> value(family, p)).toArray();
    refuseForeign(family);
    try {
      return new Component(weight(), family.of(values));
    } catch (Parameter.Impossible e) {
      throw cells.refusal(e.parameter().column(), e.getMessage() + ". Correct it");
    }
  }

  /** To pass over the shift of a three-parameter Weibull, say, would give another model. */
  private void refuseForeign(Family family) {
    for (Parameter other :
        List.of(Parameter.LOCATION, Parameter.SHIFT, Parameter.LOWER, Parameter.UPPER)) {
      double value = cells.number(other.column());
      double neutral = other == Parameter.UPPER ? 1 : 0;
      if (!family.parameters().contains(other) && !Double.isNaN(value) && value != neutral) {
        throw cells.refusal(
            other.column(),
            "a %s model has no such parameter. Clear the cell, or rename the column"
                .formatted(family.spelling()));
      }
    }
  }

  void requireWeight() {
    if (text(ModelColumns.WEIGHT).isEmpty()) {
      throw cells.refusal(
          ModelColumns.WEIGHT, "there is no value. Each component of a mixture needs a weight");
    }
  }

  Optional<Recipe> recipe() {
    String text = text(ModelColumns.FIT_SETTINGS);
    if (text.isEmpty()) {
      return Optional.empty();
    }
    try {
      Recipe recipe = Recipe.parse(text(ModelColumns.METHOD), text);
      var unused = Estimators.of(recipe);
      return Optional.of(recipe);
    } catch (IllegalArgumentException e) {
      throw cells.refusal(
          ModelColumns.FIT_SETTINGS,
          "'"
              + text
              + "' is not a text that a fitter writes. Restore the original text, or clear the cell");
    }
  }

  SampleSummary evidence() {
    return new SampleSummary(
        cells.number(ModelColumns.N),
        cells.number(ModelColumns.N_EXCLUDED),
        cells.number(ModelColumns.SAMPLE_MEAN),
        cells.number(ModelColumns.SAMPLE_SD),
        cells.number(ModelColumns.LOG_LIKELIHOOD));
  }

  /** Empty where the cell or its column is missing. */
  String text(String name) {
    return cells.text(name);
  }

  private Family family() {
    String text = text(ModelColumns.FAMILY);
    return Family.spelled(text)
        .orElseThrow(
            () ->
                cells.refusal(
                    ModelColumns.FAMILY,
                    (text.isEmpty() ? "the cell is empty" : "'" + text + "' is not a known family")
                        + Arrays.stream(Family.values())
                            .map(Family::spelling)
                            .collect(Collectors.joining(", ", ". Use one of ", ""))));
  }

  private double weight() {
    double weight = cells.number(ModelColumns.WEIGHT);
    if (weight < 0 || weight > 1) {
      throw cells.refusal(ModelColumns.WEIGHT, text(ModelColumns.WEIGHT) + " must be from 0 to 1");
    }
    return Double.isNaN(weight) ? 1 : weight;
  }

  private double value(Family family, Parameter parameter) {
    String column = parameter.column();
    double value = cells.number(column);
    if (Double.isNaN(value)) {
      return family.standard(parameter).orElseThrow(() -> cells.refusal(column, lacks(family)));
    } else if (!parameter.allows(value)) {
      String need = parameter.isPositive() ? "a finite number above 0" : "a finite number";
      throw cells.refusal(column, text(column) + " must be " + need);
    } else if (value > family.largest(parameter)) {
      throw cells.refusal(
          column,
          text(column)
              + " is too large for the calculation. For a distribution without spread, use "
              + "the family point-mass");
    }
    return value;
  }

  private static String lacks(Family family) {
    return family.parameters().stream()
        .filter(parameter -> family.standard(parameter).isEmpty())
        .map(Parameter::column)
        .collect(
            Collectors.joining(
                ", ", "there is no value. A " + family.spelling() + " model needs ", ""));
  }
}
