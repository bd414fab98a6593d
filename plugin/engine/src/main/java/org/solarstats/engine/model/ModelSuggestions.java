package org.solarstats.engine.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solarstats.engine.run.InputException;
import org.solarstats.engine.settings.Suggestion;
import org.solarstats.engine.step.Guidance;
import org.solarstats.engine.table.Column;
import org.solarstats.engine.table.Rows;
import org.solarstats.engine.table.Schema;
import org.solarstats.engine.table.Table;

/** Lists, for a dialog, what tells the models or equations of a table apart. */
public final class ModelSuggestions {
  private static final int MOST_VALUES = 1000;

  private ModelSuggestions() {}

  /**
   * The models that a dialog can offer.
   *
   * @param models the model or coefficient table, or null while there is none
   */
  public static Guidance of(@Nullable Rows models) {
    if (models == null) {
      String text =
          "Connect a model table and execute the node that supplies it. Its models are "
              + "then listed here.";
      return new Guidance(
          List.of(new Guidance.Notice(false, "No models to list yet", text)), Map.of(), Map.of());
    }
    List<String> labels = labelColumns(models.schema());
    List<String> groups = groupColumns(models.schema());
    List<Suggestion> suggestions = new ArrayList<>();
    if (!labels.isEmpty() || !groups.isEmpty()) {
      Table table = models.collect();
      labels.forEach(name -> suggestions.addAll(pairs(table, name, 2)));
      // A single group is listed too: choosing it applies one station's model to another.
      groups.forEach(name -> suggestions.addAll(pairs(table, name, 1)));
    }
    return new Guidance(
        List.of(),
        Map.of(ModelSelector.USE.key(), suggestions.stream().distinct().toList()),
        Map.of());
  }

  private static List<String> labelColumns(Schema schema) {
    List<String> labels =
        CoefficientReader.recognises(schema)
            ? List.of(ModelColumns.MODEL, CoefficientTable.TARGET)
            : ModelSelector.LABELS;
    return schema.names().stream()
        .filter(name -> labels.contains(ModelColumns.normal(name)))
        .toList();
  }

  private static List<String> groupColumns(Schema schema) {
    try {
      return CoefficientReader.recognises(schema)
          ? CoefficientReader.groupColumns(schema, /* data= */ schema)
          : ModelReader.groupColumns(schema);
    } catch (InputException e) {
      // The step itself says what is wrong with a table that holds no models.
      return List.of();
    }
  }

  private static List<Suggestion> pairs(Table table, String name, int fewest) {
    Column column = table.column(name);
    String key = ModelColumns.normal(name);
    // The rows of a mixture's components may name several families, but the model has one.
    boolean family = key.equals(ModelColumns.FAMILY);
    List<String> values =
        (family ? families(table) : IntStream.range(0, table.size()).mapToObj(column::text))
            .map(String::strip)
            .filter(value -> !value.isEmpty())
            .distinct()
            .limit(MOST_VALUES)
            .toList();
    if (key.isEmpty() || key.contains("=") || values.size() < fewest) {
      return List.of();
    }
    String title =
        key.substring(0, 1).toUpperCase(Locale.ROOT) + key.substring(1).replace('_', ' ');
    return values.stream()
        .map(value -> new Suggestion(key + "=" + value, title + ": " + value))
        .toList();
  }

  private static Stream<String> families(Table table) {
    try {
      return ModelReader.read(table, warning -> {}).stream().map(StoredModel::family);
    } catch (InputException e) {
      return Stream.empty();
    }
  }
}
