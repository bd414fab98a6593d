package org.solarstats.engine.station.format;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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
 * Daily or hourly data of the Royal Netherlands Meteorological Institute, in UT: radiation in
 * J/cm², sunshine in 0.1 h with −1 for less than 0.05 h, temperatures in 0.1 °C. Hour 5 runs from
 * 04:00 to 05:00. Missing cells are blank. Files made to order list their stations, longitude
 * first.
 */
final class Knmi {
  private static final Pattern STATION =
      Pattern.compile(
          "#?\\h*(\\d{3}):?\\h+(-?\\d+\\.\\d+)\\h+(\\d+\\.\\d+)\\h+(-?[\\d.]+)\\h+([^,;]*).*");

  private Knmi() {}

  static Optional<FileLayout> layout(FirstLines head) {
    return HeaderLines.table(head, "#?\\h*STN" + HeaderLines.GAP + "YYYYMMDD" + HeaderLines.GAP)
        .map(Knmi::layout);
  }

  private static FileLayout layout(Grid grid) {
    int hour = Math.max(grid.indexOf("HH"), grid.indexOf("H"));
    FileLayout layout =
        new FileLayout(hour < 0 ? "KNMI daily" : "KNMI hourly", grid)
            .stamped(ClockZone.UTC, hour < 0 ? TimeLabel.START : TimeLabel.END)
            .with(MeasuredQuantity.GHI, "Q", RadiationUnit.J_CM2)
            .with(MeasuredQuantity.SUNSHINE, "SQ", UnitConversion.TENTHS_OF_HOURS)
            .with(MeasuredQuantity.T_MAX, "TX", UnitConversion.TENTHS_OF_CELSIUS)
            .with(MeasuredQuantity.T_MIN, "TN", UnitConversion.TENTHS_OF_CELSIUS)
            .with(MeasuredQuantity.T_MEAN, hour < 0 ? "TG" : "T", UnitConversion.TENTHS_OF_CELSIUS)
            .with(MeasuredQuantity.CLOUD, hour < 0 ? "NG" : "N", UnitConversion.OKTAS)
            .with(MeasuredQuantity.HUMIDITY, hour < 0 ? "UG" : "U", UnitConversion.PERCENT)
            .with(MeasuredQuantity.PRECIPITATION, "RH", UnitConversion.TENTHS_OF_MILLIMETRES)
            .missing(-9999);
    layout.stationColumn = 0;
    layout.time.with(Part.STAMP, 1).with(Part.HOUR, hour);
    layout.interval = Optional.of(hour < 0 ? TimeStep.DAY : TimeStep.HOUR);
    for (String line : grid.preamble()) {
      Matcher station = STATION.matcher(line);
      if (station.matches()) {
        layout.places.put(
            station.group(1),
            new FileLayout.Place(
                station.group(5).strip(),
                HeaderLines.number(station.group(3)),
                HeaderLines.number(station.group(2)),
                HeaderLines.number(station.group(4))));
      }
    }
    if (layout.channels.containsKey(MeasuredQuantity.SUNSHINE)) {
      layout.remarks.add(
          "KNMI calculates the sunshine duration from the global radiation, so a regression of one on the other is circular.");
    }
    return layout;
  }
}
