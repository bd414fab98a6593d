package org.solarstats.engine.steps.common;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.solarstats.engine.model.ColumnSpelling;
import org.solarstats.engine.model.ModelColumns;
import org.solarstats.engine.model.Predictor;
import org.solarstats.engine.run.InputException;
import org.solarstats.engine.settings.ColumnChoice;
import org.solarstats.engine.settings.ColumnFilter;
import org.solarstats.engine.settings.Setting;
import org.solarstats.engine.settings.Settings;
import org.solarstats.engine.table.Names;
import org.solarstats.engine.table.Schema;
import org.solarstats.engine.table.Table;

/**
 * The columns that hold an equation's variables. Sunshine and temperatures keep their usual names
 * in a coefficient table whatever a lab calls them, so that the table serves at any station.
 */
public final class VariableColumns {
  public static final Setting<ColumnChoice> SUNSHINE =
      setting(
          "sunshine-fraction-column",
          "Sunshine fraction column",
          Names.SUNSHINE_FRACTION,
          "The sunshine duration divided by the day length (n/N), from 0 to 1.");
  public static final Setting<ColumnChoice> T_MAX =
      setting(
          "t-max-column",
          "Maximum temperature column",
          Names.T_MAX,
          "The daily maximum temperature in °C.");
  public static final Setting<ColumnChoice> T_MIN =
      setting(
          "t-min-column",
          "Minimum temperature column",
          Names.T_MIN,
          "The daily minimum temperature in °C.");

  private static final Map<String, Setting<ColumnChoice>> SETTINGS =
      Map.of(Names.SUNSHINE_FRACTION, SUNSHINE, Names.T_MAX, T_MAX, Names.T_MIN, T_MIN);

  private final Map<String, String> columns = new HashMap<>();

  public VariableColumns(List<String> variables, Settings settings, Schema table) {
    for (String variable : variables) {
      columns.put(variable, columnOf(variable, settings, table));
    }
  }

  private static String columnOf(String variable, Settings settings, Schema table) {
    String name = table.has(variable) ? variable : ModelColumns.normal(variable);
    Setting<ColumnChoice> setting = SETTINGS.get(name);
    if (setting != null) {
      return settings.get(setting).in(table);
    }
    String column = ColumnSpelling.spelledAsIn(table, variable);
    if (!table.has(column) || !table.field(column).type().isNumber()) {
      throw new InputException(
          ("The equation has the term '%s', but the table has no numeric column of that "
                  + "name. Rename the column or correct the term.")
              .formatted(variable));
    }
    return column;
  }

  private static Setting<ColumnChoice> setting(
      String key, String title, String usual, String description) {
    return Setting.optionalColumn(key, title, ColumnFilter.NUMBERS, usual)
        .described(description + " It is read only by equations that use it.")
        .inSection("Columns")
        .asAdvanced();
  }

  public List<String> names() {
    return columns.values().stream().distinct().sorted().toList();
  }

  public double[] values(Predictor predictor, Table batch) {
    return predictor.values(variable -> batch.numbers(columns.getOrDefault(variable, variable)));
  }

  /** How many rows have a minimum temperature above the maximum, where both are used. */
  public int swappedTemperatures(Table batch) {
    String maxColumn = columns.get(Names.T_MAX);
    String minColumn = columns.get(Names.T_MIN);
    int swapped = 0;
    if (maxColumn != null && minColumn != null) {
      double[] max = batch.numbers(maxColumn);
      double[] min = batch.numbers(minColumn);
      for (int row = 0; row < max.length; row++) {
        swapped += max[row] < min[row] ? 1 : 0;
      }
    }
    return swapped;
  }
}
