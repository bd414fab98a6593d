package org.solarstats.engine.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.solarstats.engine.run.InputException;
import org.solarstats.engine.run.Monitor;
import org.solarstats.engine.settings.PickList;
import org.solarstats.engine.settings.Setting;
import org.solarstats.engine.settings.Suggestion;
import org.solarstats.engine.settings.TextList;
import org.solarstats.engine.table.GroupKey;
import org.solarstats.engine.table.Schema;
import org.solarstats.engine.table.Table;

/**
 * Picks among the models or equations of a table, as in "station=Ikeja".
 *
 * @param wanted the cell that each named column must have, by the column's name in lower case
 */
public record ModelSelector(Map<String, String> wanted) {
  public static final Setting<ModelSelector> USE =
      Setting.text("use", "Model to use", "", ModelSelector::parse)
          .described(
              "Chooses among the models or equations of a table that holds several, for"
                  + " example by family or by station. If several distribution families were fitted"
                  + " to a group, the default for applying and sampling is the family with the"
                  + " lowest AIC. A group that is chosen here is not matched with the data, so the"
                  + " model of one station can be applied to another. In typed form, the choice is a"
                  + " list of pairs such as station=Mannheim,family=weibull.")
          .inSection("Model")
          .pickedFrom(new PickList(List.of(new Suggestion("", "Automatic")), true, 3))
          .withPlaceholder("For example, station=Mannheim,family=weibull");

  /** What tells the models of one group apart. */
  public static final List<String> LABELS =
      List.of(ModelColumns.VARIABLE, ModelColumns.MODEL, ModelColumns.FAMILY, ModelColumns.METHOD);

  private static final int VALUES_SHOWN = 12;

  private static ModelSelector parse(String text) {
    Map<String, String> wanted = new LinkedHashMap<>();
    for (String pair : TextList.split(text)) {
      String[] sides = pair.split("=", 2);
      if (sides.length < 2 || wanted.put(ModelColumns.normal(sides[0]), sides[1].strip()) != null) {
        throw new IllegalArgumentException(
            "a list of pairs such as station=Ikeja,month=3, in which each column occurs "
                + "only once");
      }
    }
    return new ModelSelector(wanted);
  }

  /** The group columns that are left to be matched with the data, which must have them. */
  public List<String> matchedColumns(List<String> groups, Schema data) {
    List<String> matched =
        groups.stream().filter(g -> !wanted.containsKey(ModelColumns.normal(g))).toList();
    for (String column : matched) {
      if (!data.has(column)) {
        throw new InputException(
            ("The models are grouped by '%s', but the data have no such column. Add the column to the data, or choose one value of it%s in %s. If the column does not define"
                    + " groups, rename it or remove it from the model table.")
                .formatted(column, typedForm(column, "VALUE"), USE));
      }
    }
    return matched;
  }

  /** Refuses a column that does not tell the models of such a table apart. */
  public void checkModels(Schema models) {
    check(models, ModelReader.groupColumns(models), LABELS);
  }

  /** Refuses a column that is neither one of the table's groups, labels nor remarks. */
  public void check(Schema table, List<String> groups, List<String> labels) {
    List<String> columns =
        Stream.of(groups, labels, namedRemarks(table)).flatMap(List::stream).distinct().toList();
    for (String name : wanted.keySet()) {
      if (columns.stream().map(ModelColumns::normal).noneMatch(name::equals)) {
        throw new InputException(
            ("%s refers to '%s', but this column does not distinguish the models. Use one "
                    + "of these columns: %s.")
                .formatted(USE, name, String.join(", ", columns)));
      }
    }
  }

  private List<String> namedRemarks(Schema table) {
    return table.names().stream()
        .filter(
            name -> ModelColumns.isRemark(name) && wanted.containsKey(ModelColumns.normal(name)))
        .toList();
  }

  /** The candidates that have the wanted cells, given a candidate's cell in a column. */
  <T> List<T> among(List<T> candidates, BiFunction<T, String, String> cell) {
    List<T> kept = new ArrayList<>(candidates);
    wanted.forEach(
        (column, value) -> {
          List<String> present = kept.stream().map(c -> cell.apply(c, column)).distinct().toList();
          kept.removeIf(candidate -> !cell.apply(candidate, column).equalsIgnoreCase(value));
          if (kept.isEmpty() && !candidates.isEmpty()) {
            throw new InputException(
                "No model has %s '%s'. In %s, choose %s."
                    .formatted(column, value, USE, choices(column, present)));
          }
        });
    return kept;
  }

  /** Refuses to go on where a column still tells several candidates apart. */
  public static void requireOne(String column, List<String> cells, String where) {
    List<String> distinct = cells.stream().distinct().toList();
    if (distinct.size() > 1) {
      throw new InputException(
          "There are several models for %s, but only one can be used. In %s, also choose %s."
              .formatted(where, USE, choices(column, distinct)));
    }
  }

  /** The selected models of a model table, with keys of all its group columns. */
  public List<StoredModel> read(Table table, Monitor monitor) {
    Map<String, String> headings = new HashMap<>();
    List<String> groups = ModelReader.groupColumns(table.schema());
    List<String> remarks = namedRemarks(table.schema());
    Stream.concat(groups.stream(), remarks.stream())
        .forEach(name -> headings.put(ModelColumns.normal(name), name));
    return among(
        ModelReader.read(table, groups, remarks, monitor),
        (model, column) -> {
          String heading = headings.get(column);
          return heading == null
              ? label(model, column)
              : table.column(heading).text(model.row() - 1);
        });
  }

  /** The models of the chosen column, if the table has any; else all. */
  public static List<StoredModel> ofVariable(List<StoredModel> models, Optional<String> chosen) {
    List<StoredModel> own =
        models.stream().filter(model -> chosen.equals(Optional.of(model.variable()))).toList();
    return own.isEmpty() ? models : own;
  }

  /** The models of the first variable, with a warning if the table describes others too. */
  public static List<StoredModel> ofFirstVariable(List<StoredModel> models, Monitor monitor) {
    List<String> variables = models.stream().map(StoredModel::variable).distinct().toList();
    if (variables.size() <= 1) {
      return models;
    }
    monitor.warn(
        "The model table has models of "
            + String.join(" and ", variables)
            + ". The models of "
            + variables.get(0)
            + " are used. To use the others, choose their variable in "
            + USE
            + ".");
    return ofVariable(models, Optional.of(variables.get(0)));
  }

  /**
   * The model of each combination of the matched columns. Of several families that were fitted to
   * one group it takes the best, with a warning. Any other two models for one group are refused.
   */
  public static Map<GroupKey, StoredModel> oneForEachGroup(
      List<StoredModel> models, Table table, List<String> by, Monitor monitor) {
    Map<GroupKey, List<StoredModel>> candidates = new LinkedHashMap<>();
    for (StoredModel model : models) {
      candidates
          .computeIfAbsent(GroupKey.of(table, by, model.row() - 1), key -> new ArrayList<>())
          .add(model);
    }
    Map<GroupKey, StoredModel> chosen = new HashMap<>();
    BestFamily best = new BestFamily(table);
    candidates.forEach(
        (group, all) -> {
          List<StoredModel> own = best.among(all).map(List::of).orElse(all);
          for (String column : LABELS) {
            requireOne(column, own.stream().map(m -> label(m, column)).toList(), "" + group);
          }
          if (own.size() > 1) {
            throw new InputException(
                ("Rows %s and %s of the model table are two different models for %s. Remove "
                        + "one of them, or name them in a column 'model' and choose one in %s.")
                    .formatted(own.get(0).row(), own.get(1).row(), group, USE));
          }
          chosen.put(group, own.get(0));
        });
    best.warn(monitor);
    return chosen;
  }

  /** The cell of one of the {@link #LABELS}. */
  public static String label(StoredModel model, String column) {
    return List.of(model.variable(), model.name(), model.family(), model.method())
        .get(LABELS.indexOf(column));
  }

  /** "the family 'normal' or 'weibull' (--use family=normal)". */
  private static String choices(String column, List<String> values) {
    String listed =
        values.stream().limit(VALUES_SHOWN).collect(Collectors.joining("' or '", "'", "'"));
    return "the %s %s%s%s"
        .formatted(
            column.replace('_', ' '),
            listed,
            values.size() > VALUES_SHOWN ? " or another" : "",
            typedForm(column, values.get(0)));
  }

  /** What a command takes, in the bracket that nodes remove, which cannot hold other brackets. */
  private static String typedForm(String column, String value) {
    String pair = column + "=" + value;
    return pair.contains("(") || pair.contains(")") ? "" : " (--" + USE.key() + " " + pair + ")";
  }
}
