package org.solarstats.engine.station.format;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import org.solarstats.engine.run.InputException;
import org.solarstats.engine.settings.Settings;
import org.solarstats.engine.station.grid.FirstLines;
import org.solarstats.engine.station.grid.Grid;
import org.solarstats.engine.station.layout.ColumnName;
import org.solarstats.engine.station.layout.Coordinate;
import org.solarstats.engine.station.layout.FileLayout;
import org.solarstats.engine.station.layout.HeaderLines;
import org.solarstats.engine.station.layout.ReaderSettings;
import org.solarstats.engine.station.layout.Reshaping;
import org.solarstats.engine.station.layout.TableShape;
import org.solarstats.engine.station.quantity.MeasuredQuantity;
import org.solarstats.engine.station.quantity.QuantityColumn;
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
 * A CSV download from NASA POWER: hours, days, months or a climatology. The header gives each
 * parameter's unit, which depends on the community that was chosen, and says whether time is UTC or
 * "local solar", which is the whole hours of the longitude's 15° band. An hour is stamped at its
 * start. −999 is missing.
 */
final class NasaPower {
  private static final Map<MeasuredQuantity, String> RADIATION =
      Map.of(
          MeasuredQuantity.GHI, "ALLSKY_SFC_SW_DWN",
          MeasuredQuantity.DNI, "ALLSKY_SFC_SW_DNI",
          MeasuredQuantity.DHI, "ALLSKY_SFC_SW_DIFF");

  /** Any year that is not a leap year would do. */
  private static final int CLIMATOLOGY_YEAR = 2001;

  private NasaPower() {}

  static Optional<FileLayout> layout(FirstLines head, Settings settings) {
    if (HeaderLines.line(head, "'?-BEGIN HEADER-") == 0) {
      return Optional.empty();
    }
    String site = "(LAT" + HeaderLines.GAP + "LON" + HeaderLines.GAP + ")?";
    Grid grid =
        HeaderLines.table(head, site + "YEAR" + HeaderLines.GAP + "(MO|DOY)" + HeaderLines.GAP)
            .or(
                () ->
                    HeaderLines.line(head, "PARAMETER" + HeaderLines.GAP) > 0
                        ? Reshaping.of(head, settings)
                        : Optional.empty())
            .orElseThrow(
                () ->
                    new NoTableException(
                        head.source().name()
                            + " has the header of NASA POWER, but no table of hours, days or months."
                            + " Download the data again in the CSV format."));
    boolean hourly = grid.indexOf("HR") >= 0;
    FileLayout layout =
        new FileLayout("NASA POWER", grid)
            .stamped(
                HeaderLines.find(grid, "\\bin UTC\\b").isPresent()
                    ? ClockZone.UTC
                    : ClockZone.Solar.NAUTICAL,
                TimeLabel.START)
            .with(MeasuredQuantity.T_MAX, column(grid, "T2M_MAX"), UnitConversion.CELSIUS)
            .with(MeasuredQuantity.T_MIN, column(grid, "T2M_MIN"), UnitConversion.CELSIUS)
            .with(MeasuredQuantity.T_MEAN, column(grid, "T2M"), UnitConversion.CELSIUS)
            .with(MeasuredQuantity.CLOUD, column(grid, "CLOUD_AMT"), UnitConversion.PERCENT_OF_SKY)
            .with(MeasuredQuantity.HUMIDITY, column(grid, "RH2M"), UnitConversion.PERCENT)
            .with(
                MeasuredQuantity.PRECIPITATION,
                column(grid, "PRECTOT(CORR)?"),
                HeaderLines.find(grid, "^\"?PRECTOT.*\\(mm/h").isPresent()
                    ? UnitConversion.MILLIMETRES_PER_HOUR
                    : UnitConversion.MILLIMETRES_PER_DAY);
    RADIATION.forEach(
        (quantity, name) -> {
          if (!column(grid, name).isEmpty()) {
            layout.with(quantity, column(grid, name), unit(grid, name));
          }
        });
    layout.missing(-999, -99);
    layout.place =
        new FileLayout.Place(
            "",
            HeaderLines.numberAfter(grid, "Location:.*latitude"),
            HeaderLines.numberAfter(grid, "Location:.*longitude"),
            HeaderLines.numberAfter(grid, "elevation.*region"));
    int latitude = ColumnPatterns.column(grid, "lat(itude)?");
    int longitude = ColumnPatterns.column(grid, "lon(gitude)?");
    if (latitude >= 0 && longitude >= 0) {
      layout.siteColumns.putAll(
          Map.of(Coordinate.LATITUDE, latitude, Coordinate.LONGITUDE, longitude));
    }
    if (grid.indexOf("month") >= 0) {
      takeMonths(layout, HeaderLines.line(head, "PARAMETER.*\\bYEAR\\b") > 0, settings);
      return Optional.of(layout);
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

  /**
   * Without its header, a monthly table is read as any other, in which precipitation would be the
   * month's total. That has another name here, PRECTOTCORR_SUM.
   */
  static void takeDailyRate(FileLayout reshaped) {
    int column = ColumnPatterns.column(reshaped.grid, "PRECTOT(CORR)?");
    QuantityColumn rain = reshaped.channels.get(MeasuredQuantity.PRECIPITATION);
    if (reshaped.shape == TableShape.MONTHS_ACROSS
        && rain != null
        && rain.columns().contains(column)) {
      reshaped.channels.put(
          MeasuredQuantity.PRECIPITATION, rain.in(UnitConversion.MILLIMETRES_PER_DAY));
    }
  }

  /** A parameter's column, to whose name a reshaped table may add a unit. */
  private static String column(Grid grid, String parameter) {
    return ColumnPatterns.name(grid, parameter + "( \\(.*)?");
  }

  private static void takeMonths(FileLayout layout, boolean years, Settings settings) {
    Grid grid = layout.grid;
    layout.time.with(Part.MONTH, grid.indexOf("month"));
    layout.interval = Optional.of(TimeStep.MONTH);
    if (years) {
      layout.time.with(Part.YEAR, grid.indexOf("year"));
    } else if (settings.get(ReaderSettings.YEAR).isEmpty()) {
      layout.time.within(CLIMATOLOGY_YEAR, 0);
      layout.remarks.add(
          "The file holds long-term monthly means, which are given the year %s. Choose another with %s."
              .formatted(CLIMATOLOGY_YEAR, ReaderSettings.YEAR));
    }
    if (layout.channels.containsKey(MeasuredQuantity.T_MAX)
        || layout.channels.containsKey(MeasuredQuantity.T_MIN)) {
      layout.warnings.add(
          "In NASA POWER's monthly tables, T2M_MAX and T2M_MIN are the extremes of the month, and not the"
              + " means of the daily extremes. For a model of the daily temperature range, download daily"
              + " data and aggregate them.");
    }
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
