package org.solarstats.engine.station.format;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.solarstats.engine.station.grid.FirstLines;
import org.solarstats.engine.station.grid.Grid;
import org.solarstats.engine.station.layout.FileLayout;
import org.solarstats.engine.station.layout.HeaderLines;
import org.solarstats.engine.station.quantity.MeasuredQuantity;
import org.solarstats.engine.station.quantity.RadiationUnit;
import org.solarstats.engine.station.quantity.UnitConversion;
import org.solarstats.engine.station.time.TimeColumns.Part;
import org.solarstats.engine.station.time.TimeLabel;

/**
 * A download from NREL's National Solar Radiation Database. Two lines name and give the site. The
 * stamps are in "Time Zone", which is UTC if that was asked for, and not in "Local Time Zone". The
 * values are a satellite model's W/m² at the moment of the stamp.
 */
final class Nsrdb {
  private Nsrdb() {}

  static Optional<FileLayout> layout(FirstLines head) {
    int labels =
        HeaderLines.line(head, "Source" + HeaderLines.GAP + "Location ID" + HeaderLines.GAP);
    return labels == 0
        ? Optional.empty()
        : HeaderLines.table(head, "Year" + HeaderLines.GAP + "Month" + HeaderLines.GAP + "Day")
            .flatMap(
                grid ->
                    HeaderLines.above(grid)
                        .map(site -> layout(grid, HeaderLines.row(grid, labels), site)));
  }

  private static FileLayout layout(Grid grid, FirstLines.Row labels, FirstLines.Row site) {
    List<String> names =
        labels.texts().stream().map(name -> name.toLowerCase(Locale.ROOT)).toList();
    FileLayout layout =
        new FileLayout("NSRDB", grid)
            .stamped(
                HeaderLines.zone(grid.head().source(), site, names.indexOf("time zone")),
                TimeLabel.INSTANT)
            .with(MeasuredQuantity.GHI, "GHI", RadiationUnit.W)
            .with(MeasuredQuantity.DNI, "DNI", RadiationUnit.W)
            .with(MeasuredQuantity.DHI, "DHI", RadiationUnit.W)
            .with(MeasuredQuantity.T_MEAN, "Temperature", UnitConversion.CELSIUS);
    FileLayout.Place place =
        HeaderLines.place(
            site,
            1,
            names.indexOf("latitude"),
            names.indexOf("longitude"),
            names.indexOf("elevation"));
    layout.place =
        new FileLayout.Place(
            "NSRDB " + place.name(), place.latitude(), place.longitude(), place.altitude());
    layout
        .time
        .with(Part.YEAR, 0)
        .with(Part.MONTH, 1)
        .with(Part.DAY, 2)
        .with(Part.HOUR, grid.indexOf("Hour"))
        .with(Part.MINUTE, grid.indexOf("Minute"));
    return layout;
  }
}
