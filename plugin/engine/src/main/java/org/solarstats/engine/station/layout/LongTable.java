package org.solarstats.engine.station.layout;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.solarstats.engine.settings.Settings;
import org.solarstats.engine.station.grid.DataRows;
import org.solarstats.engine.station.grid.FirstLines;
import org.solarstats.engine.station.grid.Grid;
import org.solarstats.engine.station.grid.RowCells;

/** A table with one column of values, beside one that names each value's quantity. */
final class LongTable {
  static final Pattern QUANTITY =
      Pattern.compile(
          "(param\\w*|variables?|variavel|var|element\\w*|quantity|measure(ment)?|metric|indicator|item|datatype|series|sensor|channel|grandeur|magnitud|messgroe?(ss)?e)(name|id|code)?|要素|項目|项目");
  static final Pattern UNIT = Pattern.compile("units?|uom|einheit|unidade?|unite|単位|单位");
  private static final Pattern VALUE =
      Pattern.compile(
          "(data|measurement)?(values?|val|valor|valore|valeur|(mess)?wert|waarde|result|reading)|値|值");

  private LongTable() {}

  /**
   * Empty if the table has no such columns.
   *
   * @param stated whether the user says that it is long, so that any column of text may name them
   */
  static Optional<Reshaping.Reshaped> of(FileLayout rows, boolean stated, Settings settings) {
    Grid grid = rows.grid;
    List<ColumnName> headings = ColumnName.allOf(grid);
    Set<Integer> keys = new TreeSet<>(rows.time.columns());
    settings.get(ReaderSettings.TIME_COLUMN).forEach(name -> keys.add(grid.find(name)));
    if (keys.isEmpty() || grid.headerLine() == 0) {
      return Optional.empty();
    }
    keys.addAll(rows.siteColumns.values());
    keys.addAll(
        List.of(
            rows.stationColumn,
            rows.intervalColumn,
            grid.find(settings.get(ReaderSettings.STATION_COLUMN))));
    keys.remove(-1);
    List<Integer> others =
        IntStream.range(0, headings.size()).filter(c -> !keys.contains(c)).boxed().toList();
    List<Integer> numbers =
        others.stream()
            .filter(c -> new ColumnSample(grid, c).holdsNumbers() && !headings.get(c).is(QUANTITY))
            .toList();
    List<Integer> texts =
        others.stream().filter(c -> new ColumnSample(grid, c).holds(FirstLines.Kind.TEXT)).toList();
    Optional<Integer> value =
        others.stream()
            .filter(c -> headings.get(c).is(VALUE))
            .findFirst()
            .or(() -> numbers.stream().filter(c -> numbers.size() == 1).findFirst());
    Optional<Integer> label =
        texts.stream()
            .filter(c -> namesQuantities(new ColumnSample(grid, c)))
            .findFirst()
            .or(
                () ->
                    others.stream()
                        .filter(
                            c ->
                                headings.get(c).is(QUANTITY)
                                    && (stated
                                        || value
                                            .filter(v -> headings.get(v).is(VALUE))
                                            .isPresent()))
                        .findFirst())
            .or(() -> texts.stream().filter(c -> stated).findFirst());
    int unit = texts.stream().filter(c -> headings.get(c).is(UNIT)).findFirst().orElse(-1);
    return value.flatMap(
        v ->
            label.map(
                l ->
                    new Reshaping.Reshaped(
                        pivot(grid, List.copyOf(keys), l, unit, v),
                        TableShape.LONG,
                        "long table",
                        List.of())));
  }

  static boolean namesQuantities(ColumnSample column) {
    return column.texts().stream()
        .distinct()
        .limit(60)
        .anyMatch(text -> new ColumnName(text, "").namesAny());
  }

  static String withUnit(String label, String unit) {
    return unit.isEmpty() ? label : label + " (" + unit + ")";
  }

  private static Grid pivot(Grid grid, List<Integer> keys, int label, int unit, int value) {
    PivotedRecords records =
        new PivotedRecords(grid.head(), keys.stream().map(grid.names()::get).toList());
    try (DataRows body = new DataRows(grid, message -> {})) {
      RowCells cells = body.cells();
      while (body.next()) {
        if (!cells.isEmpty(label) && !cells.holds(grid.names())) {
          body.fit();
          records.add(
              keys.stream().map(cells::text).toList(),
              withUnit(cells.text(label), unit < 0 ? grid.units().get(value) : cells.text(unit)),
              cells.text(value),
              cells.line());
        }
      }
    }
    return records.grid(grid.preamble().size(), grid.dialect());
  }
}
