package org.solarstats.engine.station;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.solarstats.engine.station.TimeColumns.Part;
import org.solarstats.engine.station.text.Grid;
import org.solarstats.engine.station.text.Head;

/**
 * A download from NREL's National Solar Radiation Database. Two lines name and give the site. The
 * stamps are in "Time Zone", which is UTC if that was asked for, and not in "Local Time Zone". The
 * values are a satellite model's W/m² at the moment of the stamp.
 */
final class Nsrdb {
  private Nsrdb() {}

  static Optional<Layout> layout(Head head) {
    int labels = Headers.line(head, "Source" + Headers.GAP + "Location ID" + Headers.GAP);
    return labels == 0
        ? Optional.empty()
        : Headers.table(head, "Year" + Headers.GAP + "Month" + Headers.GAP + "Day")
            .flatMap(
                grid ->
                    Headers.above(grid).map(site -> layout(grid, Headers.row(grid, labels), site)));
  }

  private static Layout layout(Grid grid, Head.Row labels, Head.Row site) {
    List<String> names =
        labels.texts().stream().map(name -> name.toLowerCase(Locale.ROOT)).toList();
    Layout layout =
        new Layout("NSRDB", grid)
            .stamped(
                Headers.zone(grid.head().source(), site, names.indexOf("time zone")),
                TimeLabel.INSTANT)
            .with(Quantity.GHI, "GHI", RadiationUnit.W)
            .with(Quantity.DNI, "DNI", RadiationUnit.W)
            .with(Quantity.DHI, "DHI", RadiationUnit.W)
            .with(Quantity.T_MEAN, "Temperature", Scale.CELSIUS);
    Layout.Place place =
        Headers.place(
            site,
            1,
            names.indexOf("latitude"),
            names.indexOf("longitude"),
            names.indexOf("elevation"));
    layout.place =
        new Layout.Place(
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
