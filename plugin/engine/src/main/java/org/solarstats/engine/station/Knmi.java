package org.solarstats.engine.station;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.solarstats.engine.station.TimeColumns.Part;
import org.solarstats.engine.station.text.Grid;
import org.solarstats.engine.station.text.Head;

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

  static Optional<Layout> layout(Head head) {
    return Headers.table(head, "#?\\h*STN" + Headers.GAP + "YYYYMMDD" + Headers.GAP)
        .map(Knmi::layout);
  }

  private static Layout layout(Grid grid) {
    int hour = Math.max(grid.indexOf("HH"), grid.indexOf("H"));
    Layout layout =
        new Layout(hour < 0 ? "KNMI daily" : "KNMI hourly", grid)
            .stamped(Zone.UTC, hour < 0 ? TimeLabel.START : TimeLabel.END)
            .with(Quantity.GHI, "Q", RadiationUnit.J_CM2)
            .with(Quantity.SUNSHINE, "SQ", Scale.TENTHS_OF_HOURS)
            .with(Quantity.T_MAX, "TX", Scale.TENTHS_OF_CELSIUS)
            .with(Quantity.T_MIN, "TN", Scale.TENTHS_OF_CELSIUS)
            .with(Quantity.T_MEAN, hour < 0 ? "TG" : "T", Scale.TENTHS_OF_CELSIUS)
            .missing(-9999);
    layout.stationColumn = 0;
    layout.time.with(Part.STAMP, 1).with(Part.HOUR, hour);
    layout.interval = Optional.of(hour < 0 ? Interval.DAY : Interval.HOUR);
    for (String line : grid.preamble()) {
      Matcher station = STATION.matcher(line);
      if (station.matches()) {
        layout.places.put(
            station.group(1),
            new Layout.Place(
                station.group(5).strip(),
                Headers.number(station.group(3)),
                Headers.number(station.group(2)),
                Headers.number(station.group(4))));
      }
    }
    if (layout.channels.containsKey(Quantity.SUNSHINE)) {
      layout.remarks.add(
          "KNMI calculates sunshine from global radiation, so a regression of one on the other is not independent.");
    }
    return layout;
  }
}
