package org.solarstats.engine.station.format;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.solarstats.engine.station.grid.FirstLines;
import org.solarstats.engine.station.grid.Grid;
import org.solarstats.engine.station.layout.Coordinate;
import org.solarstats.engine.station.layout.FileLayout;
import org.solarstats.engine.station.layout.HeaderLines;
import org.solarstats.engine.station.quantity.MeasuredQuantity;
import org.solarstats.engine.station.quantity.RadiationUnit;
import org.solarstats.engine.station.quantity.UnitConversion;
import org.solarstats.engine.station.time.ClockZone;
import org.solarstats.engine.station.time.TimeColumns.Part;
import org.solarstats.engine.station.time.TimeLabel;

/**
 * A data set from the PANGAEA library, which also publishes BSRN's records. A comment describes it,
 * "Date/Time" is in UTC, and a parameter has the same short name in all data sets. Only BSRN has a
 * rule for the moment that a stamp names.
 */
final class Pangaea {
  private static final String WATTS = " \\[W/m\\*\\*2].*";

  private Pangaea() {}

  static Optional<FileLayout> layout(FirstLines head) {
    if (HeaderLines.line(head, "/\\* DATA DESCRIPTION") == 0) {
      return Optional.empty();
    }
    return HeaderLines.table(head, "([^,;:\\t]*[,;\\t]){0,20}?\"?Date/Time" + HeaderLines.GAP)
        .map(Pangaea::layout);
  }

  private static FileLayout layout(Grid grid) {
    FileLayout layout =
        new FileLayout("PANGAEA", grid)
            .with(MeasuredQuantity.GHI, ColumnPatterns.name(grid, "SWD" + WATTS), RadiationUnit.W)
            .with(MeasuredQuantity.DNI, ColumnPatterns.name(grid, "DIR" + WATTS), RadiationUnit.W)
            .with(MeasuredQuantity.DHI, ColumnPatterns.name(grid, "DIF" + WATTS), RadiationUnit.W)
            .with(
                MeasuredQuantity.T_MEAN,
                ColumnPatterns.name(grid, "(T2|TTT) \\[.{1,3}C].*"),
                UnitConversion.CELSIUS)
            .with(
                MeasuredQuantity.HUMIDITY,
                ColumnPatterns.name(grid, "RH \\[%].*"),
                UnitConversion.PERCENT)
            .with(
                MeasuredQuantity.PRECIPITATION,
                ColumnPatterns.name(grid, "Precip \\[mm].*"),
                UnitConversion.MILLIMETRES);
    layout.zone = Optional.of(ClockZone.UTC);
    if (HeaderLines.find(grid, "Baseline Surface Radiation Network").isPresent()) {
      layout.label = Optional.of(TimeLabel.START);
    }
    layout.time.with(Part.STAMP, grid.indexOf("Date/Time"));
    layout.stationColumn = grid.indexOf("Event");
    if (grid.indexOf("Latitude") >= 0 && grid.indexOf("Longitude") >= 0) {
      layout.siteColumns.put(Coordinate.LATITUDE, grid.indexOf("Latitude"));
      layout.siteColumns.put(Coordinate.LONGITUDE, grid.indexOf("Longitude"));
    }
    Pattern event =
        Pattern.compile(
            "(?:\"?Event\\(s\\):)?[\\h,;\"]*([^\\h*]+)[^*]*(\\* LATITUDE: .*)",
            Pattern.CASE_INSENSITIVE);
    for (String line : grid.preamble()) {
      Matcher found = event.matcher(line);
      if (!line.matches("\"?Coverage.*") && found.matches()) {
        layout.places.put(found.group(1), place(found.group(1), found.group(2)));
      }
    }
    if (layout.stationColumn < 0) {
      layout.place =
          layout.places.size() == 1 ? layout.places.values().iterator().next() : layout.place;
      layout.places.clear();
    }
    return layout;
  }

  private static FileLayout.Place place(String name, String event) {
    return new FileLayout.Place(
        name, value(event, "LATITUDE"), value(event, "LONGITUDE"), value(event, "ELEVATION"));
  }

  private static double value(String event, String label) {
    Matcher found =
        Pattern.compile("\\* " + label + ": " + HeaderLines.NUMBER, Pattern.CASE_INSENSITIVE)
            .matcher(event);
    return found.find() ? HeaderLines.number(found.group(1)) : Double.NaN;
  }
}
