package org.solarstats.engine.station;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.solarstats.engine.station.TimeColumns.Part;
import org.solarstats.engine.station.text.Grid;
import org.solarstats.engine.station.text.Head;
import org.solarstats.engine.station.text.NoTable;
import org.solarstats.engine.station.text.Source;

/**
 * Daily data of the Deutscher Wetterdienst's Climate Data Center, for days in UTC: the solar
 * product, with global and diffuse radiation in J/cm² and sunshine in hours, and the climate
 * product, with sunshine and temperatures. −999 is missing. ATMO_STRAHL is long-wave.
 */
final class Dwd {
  private Dwd() {}

  static Optional<Layout> layout(Head head) {
    return Headers.table(head, "STATIONS_ID" + Headers.GAP + "MESS_DATUM" + Headers.GAP)
        .map(Dwd::layout);
  }

  /** Whether a file is one of those that describe the stations of a download. */
  static boolean isMetadata(Source source) {
    return source.name().contains("Metadaten_");
  }

  /** The latest site of each station, if this is the download's list of them. */
  static Map<String, Layout.Place> places(Head head) {
    Map<String, Layout.Place> places = new HashMap<>();
    Headers.table(head, "Stations_id;Stationshoehe;Geogr\\.Breite;Geogr\\.Laenge;").stream()
        .flatMap(grid -> grid.sample().stream())
        .forEach(row -> places.put(row.text(0), Headers.place(row, 6, 2, 3, 1)));
    return places;
  }

  private static Layout layout(Grid grid) {
    if (grid.sample().stream().limit(1).anyMatch(row -> row.text(1).matches("\\d{10}.*"))) {
      throw new NoTable(
          ("%s is from DWD, but not daily. Set %s to 1 to read it as an ordinary table, and give its"
                  + " columns, unit, zone and time label.")
              .formatted(grid.head().source().name(), ReaderSettings.HEADER_LINE));
    }
    Layout layout =
        new Layout("DWD daily", grid)
            .stamped(Zone.UTC, TimeLabel.START)
            .with(Quantity.GHI, "FG_STRAHL", RadiationUnit.J_CM2)
            .with(Quantity.DHI, "FD_STRAHL", RadiationUnit.J_CM2)
            .with(Quantity.SUNSHINE, "SDK", Scale.HOURS)
            .with(Quantity.SUNSHINE, "SD_STRAHL", Scale.HOURS)
            .with(Quantity.T_MAX, "TXK", Scale.CELSIUS)
            .with(Quantity.T_MIN, "TNK", Scale.CELSIUS)
            .with(Quantity.T_MEAN, "TMK", Scale.CELSIUS)
            .missing(-999);
    layout.stationColumn = 0;
    layout.time.with(Part.STAMP, 1);
    layout.interval = Optional.of(Interval.DAY);
    return layout;
  }
}
