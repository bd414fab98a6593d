package org.solarstats.engine.station.layout;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.solarstats.engine.settings.Setting;
import org.solarstats.engine.settings.Settings;
import org.solarstats.engine.station.grid.Grid;
import org.solarstats.engine.station.grid.RowCells;
import org.solarstats.engine.station.quantity.MeasuredQuantity;
import org.solarstats.engine.station.quantity.QuantityColumn;
import org.solarstats.engine.station.quantity.RadiationUnit;
import org.solarstats.engine.station.quantity.UnitConversion;
import org.solarstats.engine.station.quantity.UnitSettings;
import org.solarstats.engine.station.time.TimeColumns;
import org.solarstats.engine.station.time.TimeLabel;
import org.solarstats.engine.station.time.TimePattern;
import org.solarstats.engine.station.time.TimeSettings;

/** Lets the settings overrule what a format says of its columns, and notes what is still open. */
public final class ColumnAssignment {
  /** Stands in for a year that is asked for. It must allow 29 February. */
  private static final int LEAP_YEAR = 2000;

  private final FileLayout layout;
  private final Grid grid;
  private final Settings settings;
  private final List<ColumnName> headings;

  private ColumnAssignment(FileLayout layout, Settings settings) {
    this.layout = layout;
    this.grid = layout.grid;
    this.settings = settings;
    this.headings = ColumnName.allOf(grid);
  }

  public static void complete(FileLayout layout, Settings settings) {
    ColumnAssignment assignment = new ColumnAssignment(layout, settings);
    assignment.chooseSite();
    assignment.chooseTime();
    assignment.chooseValues();
  }

  private void chooseSite() {
    String name = settings.get(ReaderSettings.STATION_COLUMN);
    if (!name.isEmpty()) {
      layout.stationColumn =
          name.equalsIgnoreCase(ReaderSettings.NONE)
              ? -1
              : require(ReaderSettings.STATION_COLUMN, name);
    }
    List<String> lacking =
        Stream.of(Coordinate.LATITUDE, Coordinate.LONGITUDE)
            .filter(c -> settings.get(ReaderSettings.of(c)).isEmpty())
            .filter(c -> !layout.siteColumns.containsKey(c) && Double.isNaN(layout.place.get(c)))
            .map(c -> ReaderSettings.of(c).toString())
            .toList();
    if (!lacking.isEmpty() && layout.places.isEmpty()) {
      layout.questions.add(
          "The location of the station is not stated. Set %s in decimal degrees, with north and east positive."
              .formatted(String.join(" and ", lacking)));
      layout.place = new FileLayout.Place(layout.place.name(), 0, 0, layout.place.altitude());
      layout.lacksSite = true;
    }
  }

  private void chooseTime() {
    List<Integer> chosen =
        settings.get(ReaderSettings.TIME_COLUMN).stream()
            .map(name -> require(ReaderSettings.TIME_COLUMN, name))
            .toList();
    Optional<TimePattern> pattern = settings.get(ReaderSettings.TIME_FORMAT);
    OptionalInt year = settings.get(ReaderSettings.YEAR);
    if (chosen.contains(-1)) {
      layout.time = new TimeColumns();
    } else if (pattern.isPresent()) {
      layout.time =
          new TimeColumnDetector(grid, headings).inPattern(pattern.get(), chosen, layout.time);
    } else if (!chosen.isEmpty()) {
      layout.time =
          ChosenTimeColumns.of(new TimeEvidence(grid, headings), chosen, year.isPresent());
    }
    List<Integer> columns = layout.time.columns();
    if (columns.isEmpty() && chosen.isEmpty() && holdsAnnualRows()) {
      lacks(
          "The rows of %s are whole years, but a row may cover one month at most. If there is a column of months or dates, choose it in %s."
              .formatted(layout.source().name(), ReaderSettings.TIME_COLUMN));
      return;
    } else if (pattern.isEmpty() && chosen.size() == 1 && holdsHours(chosen.get(0))) {
      lacks(
          "Column %s of %s holds hours, but no dates. Choose both the date and the hour in %s. If there are no dates, add a column with them."
              .formatted(grid.namesOf(chosen), layout.source().name(), ReaderSettings.TIME_COLUMN));
      return;
    } else if (columns.isEmpty()) {
      lacks(
          "No column of dates was found in %s. Choose it in %s. If its dates are written in an unusual way, also set %s, for example to dd.MM.yyyy HH:mm. If there are no dates, add a column with them."
              .formatted(
                  layout.source().name(), ReaderSettings.TIME_COLUMN, ReaderSettings.TIME_FORMAT));
      return;
    }
    if (layout.time.lacksYear()) {
      Optional<String> sheet =
          layout
              .source()
              .sheet()
              .filter(name -> year.isEmpty() && name.strip().matches("(19|20)\\d\\d"));
      layout.time.within(
          sheet.map(name -> Integer.parseInt(name.strip())).orElse(year.orElse(LEAP_YEAR)), 0);
      if (sheet.isPresent()) {
        layout.remarks.add("The year is taken from the name of the sheet.");
      } else if (year.isEmpty()) {
        layout.questions.add(
            "The rows have no year. Set %s. For long-term means, any year can be used."
                .formatted(ReaderSettings.YEAR));
      }
    }
    if (layout.time.has(TimeColumns.Part.MONTH)
        && !layout.time.has(TimeColumns.Part.DAY)
        && !layout.time.has(TimeColumns.Part.DAY_OF_YEAR)
        && layout.time.hasTimeOfDay()) {
      layout.warnings.add(
          "The rows have a month and a time of day, but no day. They are dated the first of the month, so indices of a month's mean hours will be inexact. If there is a column of days, add it to %s."
              .formatted(ReaderSettings.TIME_COLUMN));
    }
    StatedPeriods.take(layout);
    for (int column : columns) {
      layout.zone = layout.zone.or(headings.get(column)::zone);
      layout.label = layout.label.or(() -> TimeColumnNames.label(headings.get(column)));
    }
    layout.zone = layout.zone.or(() -> SiteAboveTable.zone(grid));
    if (layout.intervalColumn >= 0) {
      layout.label = layout.label.or(() -> Optional.of(TimeLabel.START));
    }
  }

  private boolean holdsHours(int column) {
    return column >= 0
        && headings.get(column).is(TimeColumnNames.HOUR)
        && new ColumnSample(grid, column).isWithin(0, 24);
  }

  private boolean holdsAnnualRows() {
    return headings.size() < 12
        && TimeColumnNames.is(headings.get(0), TimeColumns.Part.YEAR)
        && new ColumnSample(grid, 0).counts();
  }

  private void chooseValues() {
    for (MeasuredQuantity quantity : MeasuredQuantity.values()) {
      Setting<String> setting = ReaderSettings.columnOf(quantity);
      String name = settings.get(setting);
      if (name.equalsIgnoreCase(ReaderSettings.NONE)) {
        layout.channels.remove(quantity);
      } else if (!name.isEmpty()) {
        choose(quantity, require(setting, name));
      } else if (quantity.isAuxiliary()) {
        layout.guessed.add(quantity);
      }
    }
    layout
        .channels
        .values()
        .removeIf(
            channel ->
                layout.unitsInHeadings && layout.time.columns().containsAll(channel.columns()));
    String candidates =
        layout.unitsInHeadings || layout.channels.isEmpty()
            ? new RadiationSearch(layout, headings, settings).run()
            : "";
    if (layout.channels.keySet().stream().allMatch(MeasuredQuantity::isAuxiliary)
        && layout.guessed.containsAll(layout.channels.keySet())) {
      lacks(
          Stream.concat(
                  Stream.of(
                      "No column of horizontal radiation, sunshine or temperature was found in %s."
                          .formatted(layout.source().name())),
                  Stream.concat(
                      layout.remarks.stream(),
                      Stream.of(
                          candidates,
                          "Choose the column in %s."
                              .formatted(ReaderSettings.columnOf(MeasuredQuantity.GHI)))))
              .filter(sentence -> !sentence.isEmpty())
              .collect(Collectors.joining(" ")));
    } else if (!candidates.isEmpty()) {
      layout.warnings.add(
          "No global horizontal radiation was read. %s To use a column, choose it in %s. If there is none, set %s."
              .formatted(
                  candidates,
                  ReaderSettings.columnOf(MeasuredQuantity.GHI),
                  ReaderSettings.columnOf(MeasuredQuantity.GHI).to(ReaderSettings.NONE)));
    }
    layout.channels.replaceAll(
        (quantity, channel) ->
            quantity.isRadiation() ? checked(channel) : withUnit(quantity, channel));
  }

  private void choose(MeasuredQuantity quantity, int column) {
    QuantityColumn usual = layout.channels.get(quantity);
    if (column < 0 || (usual != null && usual.columns().equals(List.of(column)))) {
      return;
    }
    ColumnName heading = headings.get(column);
    layout.channels.values().removeIf(other -> other.columns().contains(column));
    layout.channels.put(
        quantity,
        usual == null || layout.unitsInHeadings
            ? heading.channel(quantity, column)
            : usual.at(List.of(column)));
    if (quantity.isRadiation() && heading.isTilted()) {
      layout.questions.add(
          "%s is %s, whose name indicates a tilted plane. The indices need radiation on a horizontal plane. If the column is horizontal, rename it."
              .formatted(
                  ReaderSettings.columnOf(quantity), RowCells.shown(grid.names().get(column))));
    }
  }

  private QuantityColumn checked(QuantityColumn radiation) {
    int column = radiation.columns().get(0);
    if (radiation.unit().isEmpty()
        && !headings.get(column).foreignUnit().isEmpty()
        && settings.get(TimeSettings.UNIT).isEmpty()) {
      layout.questions.add(
          "Column %s is in %s, which is not a known unit of radiation. Set %s, and %s if the values must be multiplied by a factor."
              .formatted(
                  RowCells.shown(grid.names().get(column)),
                  RowCells.shown(headings.get(column).foreignUnit()),
                  TimeSettings.UNIT,
                  ReaderSettings.SCALE));
      return radiation.in(RadiationUnit.W);
    }
    return radiation;
  }

  private QuantityColumn withUnit(MeasuredQuantity quantity, QuantityColumn channel) {
    Optional<UnitConversion> given = settings.get(UnitSettings.of(quantity));
    if (given.isEmpty()
        && layout.unitsInHeadings
        && headings.get(channel.columns().get(0)).scale(quantity).isEmpty()) {
      layout.assumedUnits.add(quantity);
      return quantity == MeasuredQuantity.CLOUD ? channel.in(UnitConversion.AS_GIVEN) : channel;
    }
    return given.map(channel::in).orElse(channel);
  }

  /** The column that a setting names, or -1. */
  private int require(Setting<?> setting, String name) {
    int column = grid.find(name);
    if (column < 0) {
      lacks(
          "%s is '%s', but %s has no such column."
              .formatted(setting, name, layout.source().name()));
    }
    return column;
  }

  private void lacks(String reason) {
    layout.lack = layout.lack.or(() -> Optional.of(reason));
  }
}
