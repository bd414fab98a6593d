package org.solarstats.engine.station.format;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.solarstats.engine.station.grid.FirstLines;
import org.solarstats.engine.station.grid.Grid;
import org.solarstats.engine.station.layout.FileLayout;
import org.solarstats.engine.station.layout.HeaderLines;
import org.solarstats.engine.station.quantity.MeasuredQuantity;
import org.solarstats.engine.station.quantity.RadiationUnit;
import org.solarstats.engine.station.quantity.UnitConversion;
import org.solarstats.engine.station.time.ClockZone;
import org.solarstats.engine.station.time.TimeColumns.Part;
import org.solarstats.engine.station.time.TimeLabel;
import org.solarstats.engine.station.time.TimeStep;

/**
 * Station data of the Deutscher Wetterdienst's Climate Data Center: days, hours or ten minutes,
 * under the names of today or those before 2017. Radiation is in J/cm², −999 is missing, and
 * ATMO_STRAHL is long-wave. Hours and ten minutes are stamped at their end.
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
    String header =
        String.join(";\\h*", "Stations_id", "Stationshoehe", "Geogr\\.Breite", "Geogr\\.Laenge");
    HeaderLines.table(head, header).stream()
        .flatMap(grid -> grid.sample().stream())
        .forEach(row -> places.put(row.text(0), HeaderLines.place(row, 6, 2, 3, 1)));
    return places;
  }

  private static FileLayout layout(Grid grid) {
    String stamp = ColumnPatterns.firstCell(grid, 1);
    FileLayout layout =
        stamp.matches("\\d{12}")
            ? tenMinutes(grid, stamp)
            : stamp.matches("\\d{10}.*") ? hours(grid) : days(grid);
    layout
        .with(
            MeasuredQuantity.GHI,
            ColumnPatterns.name(grid, "FG_STRAHL|FG_LBERG|GS_10|GLOBAL_KW_J"),
            RadiationUnit.J_CM2)
        .with(
            MeasuredQuantity.DHI,
            ColumnPatterns.name(grid, "FD_STRAHL|FD_LBERG|DS_10|DIFFUS_HIMMEL_KW_J"),
            RadiationUnit.J_CM2)
        .with(
            MeasuredQuantity.T_MEAN,
            ColumnPatterns.name(grid, "TMK|TT_TU|TT_10|LUFTTEMPERATUR"),
            UnitConversion.CELSIUS)
        .with(
            MeasuredQuantity.HUMIDITY,
            ColumnPatterns.name(grid, "UPM|RF_TU|RF_10|REL_FEUCHTE"),
            UnitConversion.PERCENT)
        .with(
            MeasuredQuantity.PRECIPITATION,
            ColumnPatterns.name(grid, "RSK|R1|RWS_10|NIEDERSCHLAGSHOEHE"),
            UnitConversion.MILLIMETRES)
        .missing(-999)
        // Its usual codes include −1, for a sky that cannot be seen.
        .with(
            MeasuredQuantity.CLOUD,
            ColumnPatterns.name(grid, "NM|V_N|BEDECKUNGSGRAD"),
            UnitConversion.OKTAS);
    layout.stationColumn = 0;
    if (!layout.time.has(Part.STAMP)) {
      layout.time.with(Part.STAMP, 1);
    }
    return layout;
  }

  private static FileLayout days(Grid grid) {
    FileLayout layout =
        new FileLayout("DWD daily", grid)
            .stamped(ClockZone.UTC, TimeLabel.START)
            .with(
                MeasuredQuantity.SUNSHINE,
                ColumnPatterns.name(grid, "SD_STRAHL", "SDK|SONNENSCHEINDAUER"),
                UnitConversion.HOURS)
            .with(
                MeasuredQuantity.T_MAX,
                ColumnPatterns.name(grid, "TXK|LUFTTEMPERATUR_MAXIMUM"),
                UnitConversion.CELSIUS)
            .with(
                MeasuredQuantity.T_MIN,
                ColumnPatterns.name(grid, "TNK|LUFTTEMPERATUR_MINIMUM"),
                UnitConversion.CELSIUS);
    layout.interval = Optional.of(TimeStep.DAY);
    return layout;
  }

  /** Radiation is summed over the hours of true solar time, which drift against those of UTC. */
  private static FileLayout hours(Grid grid) {
    int solarTime = grid.indexOf("MESS_DATUM_WOZ");
    FileLayout layout =
        new FileLayout("DWD hourly", grid)
            .stamped(solarTime < 0 ? ClockZone.UTC : ClockZone.Solar.TRUE, TimeLabel.END)
            .with(
                MeasuredQuantity.SUNSHINE,
                ColumnPatterns.name(
                    grid, "SD_LBERG|SD_SO|SONNENSCHEINDAUER|STUNDENSUMME_SONNENSCHEIN"),
                UnitConversion.MINUTES);
    layout.time.with(Part.STAMP, solarTime);
    layout.interval = Optional.of(TimeStep.HOUR);
    if (solarTime < 0) {
      layout.remarks.add(
          "The timestamps are taken as UTC. Early years of DWD's hourly data may use another time;"
              + " the file Metadaten_Parameter in the download says which.");
    }
    return layout;
  }

  /** The stamps are in Central European Time until 1999, where DWD also ends its files. */
  private static FileLayout tenMinutes(Grid grid, String first) {
    return new FileLayout("DWD ten-minute", grid)
        .stamped(
            ClockZone.Civil.ofHours(first.startsWith("19") ? 1 : 0).orElseThrow(), TimeLabel.END)
        .with(MeasuredQuantity.SUNSHINE, "SD_10", UnitConversion.HOURS);
  }
}
