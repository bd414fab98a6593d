package org.solarstats.engine.station.format;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import org.solarstats.engine.run.InputException;
import org.solarstats.engine.station.grid.FirstLines;
import org.solarstats.engine.station.grid.Grid;
import org.solarstats.engine.station.layout.ColumnName;
import org.solarstats.engine.station.layout.Coordinate;
import org.solarstats.engine.station.layout.FileLayout;
import org.solarstats.engine.station.layout.HeaderLines;
import org.solarstats.engine.station.quantity.MeasuredQuantity;
import org.solarstats.engine.station.quantity.RadiationUnit;
import org.solarstats.engine.station.quantity.UnitConversion;
import org.solarstats.engine.station.source.NoTableException;
import org.solarstats.engine.station.time.ClockZone;
import org.solarstats.engine.station.time.TimeColumns.Part;
import org.solarstats.engine.station.time.TimeLabel;
import org.solarstats.engine.station.time.TimeSettings;
import org.solarstats.engine.station.time.TimeStep;
import org.solarstats.engine.station.time.Timestamp;

/**
 * Daily or hourly CSV from NASA POWER. The header gives each parameter's unit, which depends on the
 * community that was chosen, and says whether time is UTC or "local solar", which is the whole
 * hours of the longitude's 15° band. An hour is stamped at its start. −999 is missing.
 */
final class NasaPower {
  private static final Map<MeasuredQuantity, String> RADIATION =
      Map.of(
          MeasuredQuantity.GHI, "ALLSKY_SFC_SW_DWN",
          MeasuredQuantity.DNI, "ALLSKY_SFC_SW_DNI",
          MeasuredQuantity.DHI, "ALLSKY_SFC_SW_DIFF");

  private NasaPower() {}

  static Optional<FileLayout> layout(FirstLines head) {
    if (HeaderLines.line(head, "'?-BEGIN HEADER-") == 0) {
      return Optional.empty();
    }
    String site = "(LAT" + HeaderLines.GAP + "LON" + HeaderLines.GAP + ")?";
    Grid grid =
        HeaderLines.table(head, site + "YEAR" + HeaderLines.GAP + "(MO|DOY)" + HeaderLines.GAP)
            .orElseThrow(
                () ->
                    new NoTableException(
                        head.source().name()
                            + " is from NASA POWER, but holds no daily or hourly rows. Download those as CSV."));
    boolean hourly = grid.indexOf("HR") >= 0;
    FileLayout layout =
        new FileLayout("NASA POWER", grid)
            .stamped(
                HeaderLines.find(grid, "\\bin UTC\\b").isPresent()
                    ? ClockZone.UTC
                    : ClockZone.Solar.NAUTICAL,
                TimeLabel.START)
            .with(MeasuredQuantity.T_MAX, "T2M_MAX", UnitConversion.CELSIUS)
            .with(MeasuredQuantity.T_MIN, "T2M_MIN", UnitConversion.CELSIUS)
            .with(MeasuredQuantity.T_MEAN, "T2M", UnitConversion.CELSIUS)
            .with(MeasuredQuantity.CLOUD, "CLOUD_AMT", UnitConversion.PERCENT_OF_SKY)
            .with(MeasuredQuantity.HUMIDITY, "RH2M", UnitConversion.PERCENT)
            .with(MeasuredQuantity.PRECIPITATION, ColumnPatterns.name(grid, "PRECTOT(CORR)?"),
                HeaderLines.find(grid, "^\"?PRECTOT.*\\(mm/h").isPresent() ? UnitConversion.MILLIMETRES_PER_HOUR : UnitConversion.MILLIMETRES_PER_DAY);
    RADIATION.forEach(
        (quantity, name) -> {
          if (grid.indexOf(name) >= 0) {
            layout.with(quantity, name, unit(grid, name));
          }
        });
    layout.missing(-999, -99);
    layout.place =
        new FileLayout.Place(
            "",
            HeaderLines.numberAfter(grid, "Location:.*latitude"),
            HeaderLines.numberAfter(grid, "Location:.*longitude"),
            HeaderLines.numberAfter(grid, "elevation.*region"));
    if (grid.indexOf("LAT") >= 0) {
      layout.siteColumns.putAll(Map.of(Coordinate.LATITUDE, 0, Coordinate.LONGITUDE, 1));
    }
    layout
        .time
        .with(Part.YEAR, grid.indexOf("YEAR"))
        .with(Part.MONTH, grid.indexOf("MO"))
        .with(Part.DAY, grid.indexOf("DY"))
        .with(Part.DAY_OF_YEAR, grid.indexOf("DOY"))
        .with(Part.HOUR, grid.indexOf("HR"));
    layout.interval = Optional.of(hourly ? TimeStep.HOUR : TimeStep.DAY);
    layout.ending =
        HeaderLines.find(grid, "through (\\d\\d)/(\\d\\d)/(\\d{4})").flatMap(NasaPower::ending);
    if (hourly && HeaderLines.find(grid, "\\bin (UTC|LST)\\b").isEmpty()) {
      takeZoneFromName(layout);
    }
    return Optional.of(layout);
  }

  /** An older header does not give the time standard, but the name of the download does. */
  private static void takeZoneFromName(FileLayout layout) {
    String name = layout.source().name();
    if (name.matches(".*_UTC[^/\\\\]*")) {
      layout.zone = Optional.of(ClockZone.UTC);
    } else if (!name.matches(".*_LST[^/\\\\]*")) {
      layout.warnings.add(
          ("The header does not give the time standard, so NASA POWER's default, local solar time,"
                  + " is assumed. If the data were downloaded in UTC, set %s to UTC.")
              .formatted(TimeSettings.ZONE));
    }
  }

  private static RadiationUnit unit(Grid grid, String name) {
    return HeaderLines.find(grid, "^\"?" + name + "\\b.*\\(([^()]+)\\)")
        .flatMap(found -> ColumnName.unitIn(found.group(1).replaceFirst("/(hr|hour)$", "")))
        .orElseThrow(
            () ->
                new InputException(
                    "The header of %s gives no known unit for %s. Download the file again."
                        .formatted(grid.head().source().name(), name)));
  }

  private static Optional<FileLayout.Ending> ending(Matcher date) {
    Timestamp last = new Timestamp();
    return last.setDate(
            Integer.parseInt(date.group(3)),
            Integer.parseInt(date.group(1)),
            Integer.parseInt(date.group(2)))
        ? Optional.of(
            new FileLayout.Ending(
                "the last day that its header names",
                (inYear, latest, footer) -> latest >= last.shown()))
        : Optional.empty();
  }
}
