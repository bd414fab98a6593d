package org.solarstats.engine.station.format;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.solarstats.engine.run.InputException;
import org.solarstats.engine.settings.Setting;
import org.solarstats.engine.settings.Settings;
import org.solarstats.engine.station.grid.FirstLines;
import org.solarstats.engine.station.grid.Grid;
import org.solarstats.engine.station.grid.RowCells;
import org.solarstats.engine.station.layout.ColumnName;
import org.solarstats.engine.station.layout.Coordinate;
import org.solarstats.engine.station.layout.FileLayout;
import org.solarstats.engine.station.layout.ReaderSettings;
import org.solarstats.engine.station.layout.TimeColumnDetector;
import org.solarstats.engine.station.quantity.MeasuredQuantity;
import org.solarstats.engine.station.quantity.QuantityColumn;
import org.solarstats.engine.station.source.NoTableException;
import org.solarstats.engine.station.source.Source;
import org.solarstats.engine.station.time.AnyTimestamp;
import org.solarstats.engine.station.time.TimeLabel;
import org.solarstats.engine.station.time.TimeSettings;

/** Finds a source's format, and lets the settings for columns overrule it. */
public final class Formats {
  

  private final FileLayout layout;
  private final Grid grid;
  private final Settings settings;
  private final List<ColumnName> headings;

  private Formats(FileLayout layout, Settings settings) {
    this.layout = layout;
    this.grid = layout.grid;
    this.settings = settings;
    this.headings = ColumnName.allOf(grid);
  }

  /**
   * The layout of a source.
   *
   * @param listed the stations that earlier sources list, to which this one may add
   * @throws NoTableException if it has no stamps or no values
   */
  public static FileLayout of(
      Source source, Settings settings, Map<String, FileLayout.Place> listed) {
    FirstLines head = new FirstLines(source, new AnyTimestamp());
    listed.putAll(Dwd.places(head));
    FileLayout layout =
        Optional.of(head)
.filter(any -> settings.get(ReaderSettings.HEADER_LINE).isEmpty())
.flatMap(any -> NetworkFormats.layout(head, settings))
            .orElseGet(() -> PlainTable.layout(head, settings));
    listed.forEach(layout.places::putIfAbsent);
    if (layout.time.columns().stream().anyMatch(column -> column >= layout.grid.names().size())) {
      throw source.fault(
          layout.grid.dataLine(),
          "the columns of " + layout.format + " are expected. The file is truncated or corrupt.");
    }
    Formats chosen = new Formats(layout, settings);
    chosen.chooseTime();
    chosen.chooseValues();
    chosen.chooseSite();
    return layout;
  }

  /** By its name in any letter case, with or without a unit, or by its number; else -1. */
  public static int column(Grid grid, String name) {
    int column = grid.indexOf(name);
    for (int c = 0; column < 0 && c < grid.names().size(); c++) {
      String bare = grid.names().get(c).replaceFirst("\\h*[(\\[].*", "");
      column = bare.equalsIgnoreCase(name) ? c : -1;
    }
    if (column < 0 && name.matches("(?i)(col(umn)?[ _]?)?[1-9]\\d{0,4}")) {
      int number = Integer.parseInt(name.replaceAll("\\D", ""));
      return number <= grid.names().size() ? number - 1 : -1;
    }
    return column;
  }

  private void chooseTime() {
    List<String> names = settings.get(ReaderSettings.TIME_COLUMN);
    if (!names.isEmpty()) {
      List<Integer> chosen =
          names.stream().map(n -> require(ReaderSettings.TIME_COLUMN, n)).toList();
      layout.time = new TimeColumnDetector(grid, headings).of(chosen);
    }
    List<Integer> columns = layout.time.columns();
    if (columns.isEmpty()) {
      throw lacks("dates", ReaderSettings.TIME_COLUMN);
    }
    for (int column : columns) {
      layout.zone = layout.zone.or(headings.get(column)::zone);
      layout.label = layout.label.or(() -> TimeColumnDetector.label(headings.get(column)));
    }
    if (layout.intervalColumn >= 0) {
      layout.label = layout.label.or(() -> Optional.of(TimeLabel.START));
    }
  }

  private void chooseValues() {
    for (MeasuredQuantity quantity : MeasuredQuantity.values()) {
      Setting<String> setting = ReaderSettings.columnOf(quantity);
      String name = settings.get(setting);
      if (name.equalsIgnoreCase(ReaderSettings.NONE)) {
        layout.channels.remove(quantity);
      } else if (!name.isEmpty()) {
        choose(quantity, require(setting, name));
      }
    }
    List<Integer> others =
        IntStream.range(0, headings.size()).filter(c -> !layout.uses(c)).boxed().toList();
    if (layout.channels.isEmpty() && grid.headerLine() == 0 && others.size() == 1) {
      choose(MeasuredQuantity.GHI, others.get(0));
      layout.remarks.add("There is no header, and the only column of values is taken as ghi.");
    } else if (layout.channels.isEmpty()) {
      throw lacks(
          "horizontal radiation, sunshine or temperature",
          ReaderSettings.columnOf(MeasuredQuantity.GHI));
    }
    layout.channels.replaceAll(this::withUnit);
    OptionalInt year = settings.get(ReaderSettings.YEAR);
    if (layout.time.lacksYear()) {
      layout.time.within(
          year.orElseThrow(
              () ->
                  new InputException(
                      "The rows of %s have no year. Set %s; for long-term means, any will do."
                          .formatted(layout.source().name(), ReaderSettings.YEAR))),
          0);
    }
  }

  private void choose(MeasuredQuantity quantity, int column) {
    QuantityColumn usual = layout.channels.get(quantity);
    ColumnName heading = headings.get(column);
    if (usual == null || !usual.columns().contains(column) || usual.columns().size() > 1) {
      layout.channels.values().removeIf(other -> other.columns().contains(column));
      layout.channels.put(
          quantity,
          usual == null || layout.unitsInHeadings
              ? heading.channel(quantity, column)
              : usual.at(List.of(column)));
      if (quantity.isRadiation() && heading.isTilted()) {
        throw new InputException(
            ("%s names %s of %s, which by its name is of a tilted plane. The indices need a"
                    + " horizontal one. If it is horizontal, rename the column.")
                .formatted(
                    ReaderSettings.columnOf(quantity),
                    RowCells.shown(grid.names().get(column)),
                    layout.source().name()));
      }
    }
  }

  private QuantityColumn withUnit(MeasuredQuantity quantity, QuantityColumn channel) {
    if (quantity.isAuxiliary()) { return channel; } else if (!quantity.isRadiation()) {
      return settings
          .get(
              quantity.isTemperature()
                  ? ReaderSettings.TEMPERATURE_UNIT
                  : ReaderSettings.SUNSHINE_UNIT)
          .map(channel::in)
          .orElse(channel);
    }
    int column = channel.columns().get(0);
    if (channel.unit().isEmpty()
        && headings.get(column).hasForeignUnit()
        && settings.get(TimeSettings.UNIT).isEmpty()) {
      throw new InputException(
          "Column %s of %s is in %s, which is no known unit of radiation. Set %s, and %s if need be."
              .formatted(
                  RowCells.shown(grid.names().get(column)),
                  layout.source().name(),
                  RowCells.shown(grid.units().get(column)),
                  TimeSettings.UNIT,
                  ReaderSettings.SCALE));
    }
    return channel;
  }

  private void chooseSite() {
    String name = settings.get(ReaderSettings.STATION_COLUMN);
    if (!name.isEmpty()) {
      layout.stationColumn =
          name.equalsIgnoreCase(ReaderSettings.NONE)
              ? -1
              : require(ReaderSettings.STATION_COLUMN, name);
    }
    List<Coordinate> lacking =
        List.of(Coordinate.LATITUDE, Coordinate.LONGITUDE).stream()
            .filter(c -> settings.get(ReaderSettings.of(c)).isEmpty())
            .filter(c -> !layout.siteColumns.containsKey(c) && Double.isNaN(layout.place.get(c)))
            .toList();
    if (!lacking.isEmpty() && layout.places.isEmpty()) {
      throw new InputException(
          "%s does not say where the station is. Set %s, in degrees with north and east positive."
              .formatted(
                  layout.source().name(),
                  String.join(
                      " and ", lacking.stream().map(c -> "" + ReaderSettings.of(c)).toList())));
    }
  }

  private int require(Setting<?> setting, String name) {
    int column = column(grid, name);
    if (column < 0) {
      throw new NoTableException(
          "%s is '%s', but %s has no such column. Its columns are %s."
              .formatted(setting, name, layout.source().name(), PlainTable.listed(grid.names())));
    }
    return column;
  }

  private NoTableException lacks(String what, Setting<?> setting) {
    return new NoTableException(
        "No column of %s was found in %s. Its columns are %s. %sName the column with %s."
            .formatted(
                what,
                layout.source().name(),
                PlainTable.listed(grid.names()),
                layout.remarks.stream().map(remark -> remark + " ").reduce("", String::concat),
                setting));
  }
}
