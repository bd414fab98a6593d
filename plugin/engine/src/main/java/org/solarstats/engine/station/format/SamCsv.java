package org.solarstats.engine.station.format;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.solarstats.engine.station.grid.FirstLines;
import org.solarstats.engine.station.grid.Grid;
import org.solarstats.engine.station.layout.FileLayout;
import org.solarstats.engine.station.layout.HeaderLines;
import org.solarstats.engine.station.quantity.MeasuredQuantity;
import org.solarstats.engine.station.quantity.RadiationUnit;
import org.solarstats.engine.station.quantity.UnitConversion;
import org.solarstats.engine.station.time.TimeColumns.Part;
import org.solarstats.engine.station.time.TimeLabel;
import org.solarstats.engine.station.time.TimeStep;

/**
 * The weather file of NREL's System Advisor Model, which is also the layout of downloads from the
 * National Solar Radiation Database. Two lines name and give the site. The stamps are in "Time
 * Zone", which is UTC if that was asked for, and not in "Local Time Zone". With a column of minutes
 * the values are W/m² at the moment of the stamp; without one they are the means of the hour that
 * begins there.
 */
final class SamCsv {
  private static final String CELLS = "([^,;\\t]*[,;\\t]){0,12}?\\h*\"?";

  private SamCsv() {}

  static Optional<FileLayout> layout(FirstLines head) {
    int labels = HeaderLines.line(head, CELLS + "(local )?(time ?zone|tz)\"?\\h*([,;\\t]|$)");
    if (labels == 0) {
      return Optional.empty();
    }
    return HeaderLines.table(
            head, "((Year|yr)" + HeaderLines.GAP + ")?(Month|mo)" + HeaderLines.GAP + "Day")
        .filter(grid -> grid.headerLine() > labels + 1)
        .flatMap(
            grid ->
                HeaderLines.above(grid)
                    .flatMap(site -> layout(grid, HeaderLines.row(grid, labels), site)));
  }

  private static Optional<FileLayout> layout(
      Grid grid, FirstLines.Row labels, FirstLines.Row site) {
    int hour = ColumnPatterns.column(grid, "hour|hr");
    int latitude = label(labels, "lat(itude)?");
    if (latitude < 0 || hour < 0) {
      return Optional.empty();
    }
    boolean nsrdb = label(labels, "source") == 0 && label(labels, "location id") == 1;
    int zone = label(labels, "time ?zone|tz", "local time zone");
    FileLayout layout =
        new FileLayout(nsrdb ? "NSRDB" : "SAM CSV", grid)
            .stamped(HeaderLines.zone(grid.head().source(), site, zone), TimeLabel.INSTANT)
            .with(
                MeasuredQuantity.GHI,
                ColumnPatterns.name(grid, "ghi?|global( horizontal( irradiance)?)?"),
                RadiationUnit.W)
            .with(
                MeasuredQuantity.DNI,
                ColumnPatterns.name(grid, "dni?|beam|direct (\\(beam\\) )?normal( irradiance)?"),
                RadiationUnit.W)
            .with(
                MeasuredQuantity.DHI,
                ColumnPatterns.name(grid, "dhi|df|diffuse( horizontal( irradiance)?)?"),
                RadiationUnit.W)
            .with(
                MeasuredQuantity.T_MEAN,
                ColumnPatterns.name(
                    grid, "(air )?temperature|tdry|tamb|temp_air|(dry bulb|ambient)( temp\\w*)?"),
                UnitConversion.CELSIUS)
            .with(
                MeasuredQuantity.HUMIDITY,
                ColumnPatterns.name(grid, "rh(um)?|(relative[ _])?humidity"),
                UnitConversion.PERCENT);
    FileLayout.Place place =
        HeaderLines.place(
            site,
            nsrdb ? 1 : label(labels, "city", "(location|station)( id)?|id|site"),
            latitude,
            label(labels, "lon(g|gitude)?|lng"),
            label(labels, "el(ev)?|(site )?elevation|altitude"));
    layout.place =
        new FileLayout.Place(
            (nsrdb ? "NSRDB " : "") + place.name(),
            place.latitude(),
            place.longitude(),
            place.altitude());
    layout
        .time
        .with(Part.YEAR, ColumnPatterns.column(grid, "year|yr"))
        .with(Part.MONTH, ColumnPatterns.column(grid, "month|mo"))
        .with(Part.DAY, grid.indexOf("Day"))
        .with(Part.HOUR, hour)
        .with(Part.MINUTE, ColumnPatterns.column(grid, "minute|min"));
    settleHours(layout, hour);
    return Optional.of(layout);
  }

  /** SAM counts the hours from 0, but files made by hand may count them from 1. */
  private static void settleHours(FileLayout layout, int column) {
    List<Double> hours =
        layout.grid.sample().stream().map(row -> HeaderLines.number(row.text(column))).toList();
    if (hours.contains(24.0) && !hours.contains(0.0)) {
      layout.time.hoursFromOne();
    }
    if (!layout.time.has(Part.MINUTE) && hours.stream().noneMatch(hour -> hour % 1 > 0)) {
      layout.label = Optional.of(TimeLabel.START);
      layout.interval = Optional.of(TimeStep.HOUR);
    }
  }

  private static int label(FirstLines.Row labels, String... patterns) {
    return Arrays.stream(patterns)
        .flatMapToInt(
            pattern ->
                IntStream.range(0, labels.texts().size())
                    .filter(cell -> labels.text(cell).matches("(?i)" + pattern)))
        .findFirst()
        .orElse(-1);
  }
}
