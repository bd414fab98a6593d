package org.solarstats.engine.station.format;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.solarstats.engine.station.grid.FirstLines;
import org.solarstats.engine.station.grid.Grid;
import org.solarstats.engine.station.layout.FileLayout;
import org.solarstats.engine.station.layout.HeaderLines;
import org.solarstats.engine.station.layout.ReaderSettings;
import org.solarstats.engine.station.quantity.MeasuredQuantity;
import org.solarstats.engine.station.quantity.RadiationUnit;
import org.solarstats.engine.station.quantity.UnitConversion;
import org.solarstats.engine.station.source.NoTableException;
import org.solarstats.engine.station.time.ClockZone;
import org.solarstats.engine.station.time.TimeColumns.Part;
import org.solarstats.engine.station.time.TimeLabel;
import org.solarstats.engine.station.time.TimeStep;

/**
 * Daily data of the Deutscher Wetterdienst's Climate Data Center, for days in UTC: the solar
 * product, with global and diffuse radiation in J/cm² and sunshine in hours, and the climate
 * product, with sunshine and temperatures. −999 is missing. ATMO_STRAHL is long-wave.
 */
final class Dwd {
  private Dwd() {}

  static Optional<FileLayout> layout(FirstLines head) {
    return HeaderLines.table(head, "STATIONS_ID" + HeaderLines.GAP + "MESS_DATUM" + HeaderLines.GAP)
        .map(Dwd::layout);
  }

  

  /** The latest site of each station, if this is the download's list of them. */
  static Map<String, FileLayout.Place> places(FirstLines head) {
    Map<String, FileLayout.Place> places = new HashMap<>();
    HeaderLines.table(head, "Stations_id;Stationshoehe;Geogr\\.Breite;Geogr\\.Laenge;").stream()
        .flatMap(grid -> grid.sample().stream())
        .forEach(row -> places.put(row.text(0), HeaderLines.place(row, 6, 2, 3, 1)));
    return places;
  }

  private static FileLayout layout(Grid grid) {
    if (grid.sample().stream().limit(1).anyMatch(row -> row.text(1).matches("\\d{10}.*"))) {
      throw new NoTableException(
          ("%s is from DWD, but not daily. Set %s to 1 to read it as an ordinary table, and give its"
                  + " columns, unit, zone and time label.")
              .formatted(grid.head().source().name(), ReaderSettings.HEADER_LINE));
    }
    FileLayout layout =
        new FileLayout("DWD daily", grid)
            .stamped(ClockZone.UTC, TimeLabel.START)
            .with(MeasuredQuantity.GHI, "FG_STRAHL", RadiationUnit.J_CM2)
            .with(MeasuredQuantity.DHI, "FD_STRAHL", RadiationUnit.J_CM2)
            .with(MeasuredQuantity.SUNSHINE, "SDK", UnitConversion.HOURS)
            .with(MeasuredQuantity.SUNSHINE, "SD_STRAHL", UnitConversion.HOURS)
            .with(MeasuredQuantity.T_MAX, "TXK", UnitConversion.CELSIUS)
            .with(MeasuredQuantity.T_MIN, "TNK", UnitConversion.CELSIUS)
            .with(MeasuredQuantity.T_MEAN, "TMK", UnitConversion.CELSIUS)
            .missing(-999);
    layout.stationColumn = 0;
    layout.time.with(Part.STAMP, 1);
    layout.interval = Optional.of(TimeStep.DAY);
    return layout;
  }
}
