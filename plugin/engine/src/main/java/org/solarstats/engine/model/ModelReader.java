package org.solarstats.engine.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.solarstats.engine.distribution.Component;
import org.solarstats.engine.distribution.Mixture;
import org.solarstats.engine.distribution.Parameter;
import org.solarstats.engine.fit.Fit;
import org.solarstats.engine.run.InputException;
import org.solarstats.engine.run.Monitor;
import org.solarstats.engine.table.GroupKey;
import org.solarstats.engine.table.NumberColumn;
import org.solarstats.engine.table.Rows;
import org.solarstats.engine.table.Schema;
import org.solarstats.engine.table.Table;

/** Reads a model table, whether a fitter wrote it or someone typed it in. */
public final class ModelReader {
  /** Weights printed to three decimals may miss 1 by this much. */
  private static final double PRINTED_ROUNDING = 0.002;

  private static final double BINARY_ROUNDING = 1e-10;

  private ModelReader() {}

  /**
   * The columns that name a model's group: those before {@code status} that have no other meaning.
   *
   * @throws InputException if this is no model table
   */
  public static List<String> groupColumns(Schema models) {
    List<String> headings = models.names().stream().map(ModelColumns::normal).toList();
    if (!headings.contains(ModelColumns.FAMILY)) {
      throw new InputException(
          "The model table has no column 'family'. Use the first output of a fitter, or"
              + " a table with a column 'family' and columns for the parameters of that "
              + "family, such as alpha and beta.");
    } else if (Arrays.stream(Parameter.values())
        .map(Parameter::column)
        .noneMatch(headings::contains)) {
      throw new InputException(
          "The model table has no column of parameters. Use the parameter names of the "
              + "family, such as alpha and beta for p and q of a Beta distribution, or shape "
              + "and scale for k and c of a Weibull distribution.");
    }
    return models.names().stream()
        .takeWhile(name -> !ModelColumns.normal(name).equals(ModelColumns.STATUS))
        .filter(name -> !ModelColumns.isReserved(name) || standsAsGroup(name, models, headings))
        .toList();
  }

  /** A fitter puts its groups before {@code variable}; a typed-in "location" of text is a place. */
  private static boolean standsAsGroup(String name, Schema models, List<String> headings) {
    int position = models.indexOf(name);
    if (headings.contains(ModelColumns.FIT_SETTINGS)) {
      return ModelColumns.mayNameGroup(name) && position < headings.indexOf(ModelColumns.VARIABLE);
    }
    return headings.get(position).equals(Parameter.LOCATION.column())
        && !models.field(name).type().isNumber()
        && position < headings.indexOf(ModelColumns.FAMILY);
  }

  /** The models, sorted by group, and within a group in the table's order. */
  public static List<StoredModel> read(Rows models, Monitor monitor) {
    return read(models, groupColumns(models.schema()), monitor);
  }

  /**
   * The models, with keys of the given columns. Rows that differ in another group column stay
   * separate models, which then share a key.
   */
  static List<StoredModel> read(Rows models, List<String> by, Monitor monitor) {
    return read(models, by, List.of(), monitor);
  }

  /** Rows that differ in one of the given remarks stay separate models too. */
  static List<StoredModel> read(
      Rows models, List<String> by, List<String> remarks, Monitor monitor) {
    List<String> groups = groupColumns(models.schema());
    Table table = models.collect();
    List<List<ModelRow>> all = new ArrayList<>();
    Map<List<Object>, List<ModelRow>> open = new HashMap<>();
    for (ModelRow row : ModelRow.allOf(table, groups)) {
      monitor.checkCancelled();
      List<Object> identity =
          List.of(
              row.key(groups),
              row.key(by),
              remarks.stream().map(name -> row.text(ModelColumns.normal(name))).toList(),
              row.labels());
      List<ModelRow> rows = open.get(identity);
      if (rows == null || !row.continues(rows)) {
        rows = new ArrayList<>();
        open.put(identity, rows);
        all.add(rows);
      }
      rows.add(row);
    }
    return all.stream()
        .map(rows -> stored(rows.get(0).key(by), rows, monitor))
        .sorted(Comparator.comparing(StoredModel::group))
        .toList();
  }

  private static StoredModel stored(GroupKey group, List<ModelRow> rows, Monitor monitor) {
    ModelRow first = rows.get(0);
    Optional<Mixture> model =
        first.isUnfitted() ? Optional.empty() : Optional.of(mixture(rows, monitor));
    String family =
        model.stream()
            .flatMap(mixture -> mixture.components().stream())
            .map(component -> component.distribution().family().spelling())
            .collect(Collectors.joining("+"));
    String status = first.text(ModelColumns.STATUS);
    return new StoredModel(
        group,
        first.text(ModelColumns.VARIABLE),
        first.text(ModelColumns.MODEL),
        model.isPresent() ? family : first.text(ModelColumns.FAMILY),
        first.text(ModelColumns.METHOD),
        status.isEmpty() ? Fit.OK : status,
        model,
        first.recipe(),
        first.evidence(),
        first.number());
  }

  private static Mixture mixture(List<ModelRow> rows, Monitor monitor) {
    List<Component> components = rows.stream().map(ModelRow::component).toList();
    if (rows.size() > 1) {
      rows.forEach(ModelRow::requireWeight);
    }
    double total = components.stream().mapToDouble(Component::weight).sum();
    if (Math.abs(total - 1) <= BINARY_ROUNDING) {
      return Mixture.of(components);
    }
    String cause =
        "In the model table, %s %s, column 'weight': the weights sum to %s"
            .formatted(
                rows.size() == 1 ? "row" : "rows",
                rows.stream()
                    .limit(10)
                    .map(row -> "" + row.number())
                    .collect(Collectors.joining(", ")),
                NumberColumn.format(Math.rint(total * 1e10) / 1e10));
    if (Math.abs(total - 1) > PRINTED_ROUNDING) {
      throw new InputException(
          cause
              + ", but they must sum to 1. Correct the weights, include every component of "
              + "the model, or distinguish several models with a column 'model'.");
    }
    monitor.note(cause + ". They were scaled to sum to 1.");
    return Mixture.of(
        components.stream().map(c -> new Component(c.weight() / total, c.distribution())).toList());
  }
}
