package org.solarstats.engine.station;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.solarstats.engine.run.InputException;
import org.solarstats.engine.settings.Settings;
import org.solarstats.engine.station.grid.RowCells;
import org.solarstats.engine.station.grid.TextPool;
import org.solarstats.engine.station.layout.Coordinate;
import org.solarstats.engine.station.layout.FileLayout;
import org.solarstats.engine.station.layout.ReaderSettings;
import org.solarstats.engine.station.quantity.MissingCodes;
import org.solarstats.engine.station.source.LineCount;
import org.solarstats.engine.station.store.ParsedRows;
import org.solarstats.engine.station.store.ReaderMessages.Item;
import org.solarstats.engine.station.store.RowBlocks;
import org.solarstats.engine.station.store.StationSeries;
import org.solarstats.engine.station.time.ClockZone;
import org.solarstats.engine.station.time.StationClock;
import org.solarstats.engine.station.time.TimeColumns;
import org.solarstats.engine.table.NumberColumn;

/** Finds each row's station and site in one source: by the settings, the columns or the header. */
final class SiteReader {
  private static final Coordinate[] COORDINATES = Coordinate.values();

  /** A series, and the clock that its stamps are read by if that is a civil one. */
  record Stream(StationSeries series, @Nullable StationClock clock) {}

  private final FileLayout layout;
  private final ParsedRows intake;
  private final String givenName;
  private final double[] given = new double[COORDINATES.length];
  private final int[] columns = new int[COORDINATES.length];
  private final TextPool codes = new TextPool();
  private final Map<String, Stream> streams = new HashMap<>();
  private final LineCount unnamed;
  private String code = "";
  private @Nullable Stream stream;

  SiteReader(FileLayout layout, Settings settings, ParsedRows intake) {
    this.layout = layout;
    this.intake = intake;
    this.unnamed =
        intake.findings.tally(
            Item.REMARK, "Rows with a blank station were assigned to the station above them");
    this.givenName = settings.get(ReaderSettings.STATION);
    for (int i = 0; i < COORDINATES.length; i++) {
      Coordinate coordinate = COORDINATES[i];
      given[i] = coordinate.normal(settings.get(ReaderSettings.of(coordinate)).orElse(Double.NaN));
      columns[i] = Double.isNaN(given[i]) ? layout.siteColumns.getOrDefault(coordinate, -1) : -1;
      double stated = coordinate.normal(layout.place.get(coordinate));
      if (coordinate != Coordinate.ALTITUDE && Math.abs(given[i] - stated) > 0.1) {
        intake.findings.add(
            Item.WARNING,
            "%s is set to %s, but the file indicates %s. The setting is used."
                .formatted(
                    ReaderSettings.of(coordinate),
                    NumberColumn.format(given[i]),
                    NumberColumn.format(stated)));
      }
    }
  }

  /** Puts the site into a row of the spool, and gives the row's stream. */
  Stream read(RowCells cells, double[] row) {
    String next = layout.stationColumn < 0 ? "" : codes.of(cells, layout.stationColumn);
    // A station that is named only in its first row also has its site only there.
    boolean continued = next.isEmpty() && !code.isEmpty();
    if (continued) {
      next = code;
      unnamed.add(layout.source(), cells.line());
    }
    boolean moved = false;
    for (int i = 0; i < columns.length; i++) {
      if (columns[i] >= 0 && !(continued && cells.isEmpty(columns[i]))) {
        double value = inColumn(COORDINATES[i], cells, columns[i]);
        moved |= i < 2 && value != row[RowBlocks.SITE + i];
        row[RowBlocks.SITE + i] = value;
      }
    }
    if (stream == null
        || !next.equals(code)
        || (moved && layout.stationColumn < 0 && givenName.isEmpty())) {
      code = next;
      FileLayout.Place place = layout.places.getOrDefault(code, layout.place);
      for (int i = 0; i < columns.length; i++) {
        if (columns[i] < 0) {
          row[RowBlocks.SITE + i] =
              Double.isNaN(given[i]) ? stated(COORDINATES[i], place) : given[i];
        }
      }
      String name =
          !place.name().isEmpty() ? place.name() : !code.isEmpty() ? code : coordinates(row);
      stream = streams.get(name);
      if (stream == null) {
        stream = open(name, row);
        streams.put(name, stream);
      }
    }
    return stream;
  }

  Iterable<Stream> streams() {
    return streams.values();
  }

  private Stream open(String name, double[] row) {
    boolean oneSite = columns[0] < 0 && columns[1] < 0 && layout.places.isEmpty();
    if (!streams.isEmpty() && (oneSite || !Double.isNaN(given[0]) || !Double.isNaN(given[1]))) {
      intake.findings.add(
          Item.WARNING,
          "Several stations have been given the same location. If they lie apart, add columns named latitude and longitude, and clear those settings.");
    }
    StationSeries series = intake.newSeries(givenName.isEmpty() ? name : givenName, layout);
    double altitude = row[RowBlocks.SITE + 2];
    if (!layout.lacksSite) {
      intake.findings.add(
          Item.STATION,
          (series.station.name.equals(coordinates(row)) ? "" : series.station.name + " at ")
              + coordinates(row)
              + (Double.isNaN(altitude)
                  ? ", altitude not given"
                  : ", " + NumberColumn.format(altitude) + " m"));
      intake.findings.detect(ReaderSettings.STATION, series.station.name);
      for (int i = 0; i < COORDINATES.length; i++) {
        double value = row[RowBlocks.SITE + i];
        intake.findings.detect(
            ReaderSettings.of(COORDINATES[i]),
            columns[i] >= 0
                ? "column " + layout.grid.names().get(columns[i])
                : Double.isNaN(value) ? "not stated" : NumberColumn.format(value));
      }
    } else {
      for (Coordinate coordinate : COORDINATES) {
        intake.findings.detect(ReaderSettings.of(coordinate), "not stated");
      }
    }
    return new Stream(
        series,
        layout.zone.filter(ClockZone.Civil.class::isInstance).map(StationClock::new).orElse(null));
  }

  /** The name of a station that has no other: "52.1N 5.18E". */
  private static String coordinates(double[] row) {
    double north = row[RowBlocks.SITE];
    double east = row[RowBlocks.SITE + 1];
    if (Double.isNaN(north + east)) {
      return "an unknown site";
    }
    return NumberColumn.format(Math.abs(north))
        + (north < 0 ? "S " : "N ")
        + NumberColumn.format(Math.abs(east))
        + (east < 0 ? "W" : "E");
  }

  private double stated(Coordinate coordinate, FileLayout.Place place) {
    double value = place.get(coordinate);
    if (coordinate.allows(value)) {
      return coordinate.normal(value);
    } else if (coordinate == Coordinate.ALTITUDE) {
      return Double.NaN;
    }
    throw new InputException(
        "The header of %s gives no %s %s%s. Set %s."
            .formatted(
                layout.source().name(),
                coordinate.column(),
                coordinate.range(),
                code.isEmpty() ? "" : " for station " + RowCells.shown(code),
                ReaderSettings.of(coordinate)));
  }

  private double inColumn(Coordinate coordinate, RowCells cells, int column) {
    double value = TimeColumns.number(cells, column);
    if (coordinate.allows(value)) {
      return coordinate.normal(value);
    } else if (cells.isMissing(column) || MissingCodes.NEGATIVE.has(value)) {
      return Double.NaN;
    }
    throw layout
        .source()
        .fault(
            cells.line(),
            "column %s contains %s, but the %s must be a decimal number %s. Correct it, or set %s."
                .formatted(
                    RowCells.shown(layout.grid.names().get(column)),
                    cells.shown(column),
                    coordinate.column(),
                    coordinate.range(),
                    ReaderSettings.of(coordinate)));
  }
}
