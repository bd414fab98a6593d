package org.solarstats.engine.station;

import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.solarstats.engine.run.InputException;
import org.solarstats.engine.settings.Settings;
import org.solarstats.engine.station.grid.FirstLines;
import org.solarstats.engine.station.grid.Grid;
import org.solarstats.engine.station.layout.FileLayout;
import org.solarstats.engine.station.layout.ReaderSettings;
import org.solarstats.engine.station.quantity.MeasuredQuantity;
import org.solarstats.engine.station.store.ParsedRows;
import org.solarstats.engine.station.store.ReaderMessages;
import org.solarstats.engine.station.store.StationRows;
import org.solarstats.engine.table.Field;
import org.solarstats.engine.table.Schema;

/** The columns of the station table after its site and time, as the first lines give them. */
final class StationColumns {
  private final Set<MeasuredQuantity> quantities = EnumSet.noneOf(MeasuredQuantity.class);
  private final Map<String, Field> kept = new LinkedHashMap<>();

  void add(MeasuredQuantity quantity) {
    quantities.add(quantity);
  }

  void keep(Field field) {
    kept.putIfAbsent(field.name(), field);
  }

  void addAll(FileLayout layout, Settings settings) {
    quantities.addAll(layout.channels.keySet());
    Grid grid = layout.grid;
    for (String name : settings.get(ReaderSettings.KEEP)) {
      int named = grid.find(name);
      if (named < 0 && !name.equalsIgnoreCase(ReaderSettings.ALL)) {
        throw noSuchColumn(name, layout.source().name(), grid.names());
      }
      IntStream.range(0, grid.names().size())
          .filter(column -> named < 0 ? isOther(layout, column) : column == named)
          .forEach(column -> keep(field(grid, column)));
    }
  }

  static InputException noSuchColumn(String name, String table, List<String> names) {
    return new InputException(
        "%s names '%s', but %s has no such column. Its columns are %s."
            .formatted(ReaderSettings.KEEP, name, table, Grid.listed(names)));
  }

  boolean isEmpty() {
    return quantities.isEmpty();
  }

  /** Of the station table and of the table of findings. */
  List<Schema> schemas() {
    return List.of(
        StationRows.schema(List.copyOf(quantities), keptFields()), ReaderMessages.SCHEMA);
  }

  ParsedRows emptyRows() {
    return new ParsedRows(List.copyOf(quantities), keptFields());
  }

  private List<Field> keptFields() {
    return kept.values().stream()
        .filter(
            field ->
                quantities.stream()
                    .noneMatch(
                        quantity ->
                            quantity.isAuxiliary() && quantity.column().equals(field.name())))
        .toList();
  }

  /** Saved workflows may rely on the own name of a column that a later vocabulary recognises. */
  private static boolean isOther(FileLayout layout, int column) {
    return !layout.uses(column)
        || layout.channels.entrySet().stream()
            .anyMatch(
                channel ->
                    channel.getValue().columns().contains(column)
                        && layout.guessed.contains(channel.getKey()));
  }

  /** A kept column's type is that of its first rows, since the plan must not read them all. */
  private static Field field(Grid grid, int column) {
    List<FirstLines.Kind> kinds = grid.sample().stream().map(row -> row.kind(column)).toList();
    int numbers = Collections.frequency(kinds, FirstLines.Kind.NUMBER);
    int missing = Collections.frequency(kinds, FirstLines.Kind.MISSING);
    String name = grid.names().get(column);
    return 2 * numbers + missing >= kinds.size() ? Field.number(name) : Field.text(name);
  }
}
