package org.solarstats.engine.model;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.solarstats.engine.distribution.Component;
import org.solarstats.engine.distribution.Family;
import org.solarstats.engine.distribution.Parameter;
import org.solarstats.engine.fit.Fit;
import org.solarstats.engine.fit.Recipe;
import org.solarstats.engine.run.InputException;
import org.solarstats.engine.table.Column;
import org.solarstats.engine.table.GroupKey;
import org.solarstats.engine.table.NumberColumn;
import org.solarstats.engine.table.Table;

/** One row of a model table. A cell that cannot be used is refused by its row and column. */
final class ModelRow {
  private final Table table;
  private final Map<String, Column> columns;
  private final int index;

  private ModelRow(Table table, Map<String, Column> columns, int index) {
    this.table = table;
    this.columns = columns;
    this.index = index;
  }

  /** The rows that are not blank. */
  static List<ModelRow> allOf(Table table, List<String> groups) {
    Map<String, Column> columns = new HashMap<>();
    for (String name : table.schema().names()) {
      if (!groups.contains(name)
          && columns.put(ModelColumns.normal(name), table.column(name)) != null
          && ModelColumns.isReserved(name)) {
        throw new InputException(
            "The model table has two columns named '%s'. Remove one.".formatted(name));
      }
    }
    return IntStream.range(0, table.size())
        .filter(row -> table.columns().stream().anyMatch(column -> !column.isMissing(row)))
        .mapToObj(row -> new ModelRow(table, columns, row))
        .toList();
  }

  /** From 1. */
  int number() {
    return index + 1;
  }

  GroupKey key(List<String> by) {
    return GroupKey.of(table, by, index);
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
    String status = text(ModelColumns.STATUS);
    return !status.isEmpty()
        && !status.equalsIgnoreCase(Fit.OK)
        && Arrays.stream(Parameter.values()).allMatch(p -> text(p.column()).isEmpty());
  }

  Component component() {
    Family family = family();
    double[] values = family.parameters().stream().mapToDouble(p -> value(family, p)).toArray();
    refuseForeign(family);
    try {
      return new Component(weight(), family.of(values));
    } catch (Parameter.Impossible e) {
      throw refusal(e.parameter().column(), e.getMessage() + ". Correct it");
    }
  }

  /** To pass over the shift of a three-parameter Weibull, say, would give another model. */
  private void refuseForeign(Family family) {
    for (Parameter other :
        List.of(Parameter.LOCATION, Parameter.SHIFT, Parameter.LOWER, Parameter.UPPER)) {
      double value = value(other.column());
      double neutral = other == Parameter.UPPER ? 1 : 0;
      if (!family.parameters().contains(other) && !Double.isNaN(value) && value != neutral) {
        throw refusal(
            other.column(),
            "a %s model has no such parameter. Clear the cell, or rename the column"
                .formatted(family.spelling()));
      }
    }
  }

  void requireWeight() {
    if (text(ModelColumns.WEIGHT).isEmpty()) {
      throw refusal(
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
      throw refusal(
          ModelColumns.FIT_SETTINGS,
          "'"
              + text
              + "' is not a text that a fitter writes. Restore the original text, or clear the cell");
    }
  }

  SampleSummary evidence() {
    return new SampleSummary(
        value(ModelColumns.N),
        value(ModelColumns.N_EXCLUDED),
        value(ModelColumns.SAMPLE_MEAN),
        value(ModelColumns.SAMPLE_SD),
        value(ModelColumns.LOG_LIKELIHOOD));
  }

  /** Empty where the cell or its column is missing. */
  String text(String name) {
    Column column = columns.get(name);
    return column == null ? "" : column.text(index).strip();
  }

  private Family family() {
    String text = text(ModelColumns.FAMILY);
    return Family.spelled(text)
        .orElseThrow(
            () ->
                refusal(
                    ModelColumns.FAMILY,
                    (text.isEmpty() ? "the cell is empty" : "'" + text + "' is not a known family")
                        + Arrays.stream(Family.values())
                            .map(Family::spelling)
                            .collect(Collectors.joining(", ", ". Use one of ", ""))));
  }

  private double weight() {
    double weight = value(ModelColumns.WEIGHT);
    if (weight < 0 || weight > 1) {
      throw refusal(ModelColumns.WEIGHT, text(ModelColumns.WEIGHT) + " must be from 0 to 1");
    }
    return Double.isNaN(weight) ? 1 : weight;
  }

  private double value(Family family, Parameter parameter) {
    String column = parameter.column();
    double value = value(column);
    if (Double.isNaN(value)) {
      return family.standard(parameter).orElseThrow(() -> refusal(column, lacks(family)));
    } else if (!parameter.allows(value)) {
      String need = parameter.isPositive() ? "a finite number above 0" : "a finite number";
      throw refusal(column, text(column) + " must be " + need);
    } else if (value > family.largest(parameter)) {
      throw refusal(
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

  private double value(String name) {
    if (columns.get(name) instanceof NumberColumn numbers) {
      return numbers.values()[index];
    }
    String text = text(name);
    try {
      return text.isEmpty() ? Double.NaN : new BigDecimal(text.replace('−', '-')).doubleValue();
    } catch (NumberFormatException e) {
      throw refusal(name, "'" + text + "' is not a number. Write it with a decimal point");
    }
  }

  private InputException refusal(String column, String cause) {
    return new InputException(
        "In the model table, row " + number() + ", column '" + column + "': " + cause + ".");
  }
}
