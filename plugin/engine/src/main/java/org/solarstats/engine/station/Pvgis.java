package org.solarstats.engine.station;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.solarstats.engine.station.TimeColumns.Part;
import org.solarstats.engine.station.text.Grid;
import org.solarstats.engine.station.text.Head;
import org.solarstats.engine.station.text.NoTable;
import org.solarstats.engine.sun.Millis;
import org.solarstats.engine.table.NumberColumn;

/**
 * A typical year or an hourly series from the European Commission's PVGIS: instants in UTC, in
 * W/m², with a legend below them. A typical year's radiation holds a stated time after its stamp. A
 * series is for a plane, and is horizontal only where the header says that its slope is 0.
 */
final class Pvgis {
  private Pvgis() {}

  static Optional<Layout> layout(Head head) {
    return Headers.line(head, "Latitude \\(decimal degrees\\):") == 0
        ? Optional.empty()
        : Headers.table(head, "time(\\(UTC\\))?" + Headers.GAP + ".*\\bG[bd]?\\([hin]\\)")
            .map(Pvgis::layout);
  }

  static void shift(Layout layout, double hours) {
    if (Math.abs(hours) < 24 && hours != 0) {
      layout.shift = Math.round(hours * 3600) * Millis.SECOND;
      layout.remarks.add(
          "The stamps are moved by the irradiance time offset in the header, "
              + NumberColumn.format(hours)
              + " h.");
    }
  }

  private static Layout layout(Grid grid) {
    Layout layout =
        new Layout("PVGIS", grid)
            .stamped(Zone.UTC, TimeLabel.INSTANT)
            .with(Quantity.GHI, "G(h)", RadiationUnit.W)
            .with(Quantity.DNI, "Gb(n)", RadiationUnit.W)
            .with(Quantity.DHI, "Gd(h)", RadiationUnit.W)
            .with(Quantity.T_MEAN, "T2m", Scale.CELSIUS);
    layout.place =
        new Layout.Place(
            "",
            Headers.numberAfter(grid, "Latitude \\(decimal degrees\\)"),
            Headers.numberAfter(grid, "Longitude \\(decimal degrees\\)"),
            Headers.numberAfter(grid, "Elevation \\(m\\)"));
    layout.time.with(Part.STAMP, 0);
    layout.ending =
        Optional.of(new Layout.Ending("its legend", (inYear, latest, footer) -> footer));
    layout.typicalYear = layout.channels.containsKey(Quantity.GHI);
    if (!layout.typicalYear) {
      horizontalPlane(layout);
    }
    shift(layout, Headers.numberAfter(grid, "Irradiance Time Offset \\(h\\)"));
    return layout;
  }

  private static void horizontalPlane(Layout layout) {
    Grid grid = layout.grid;
    if (Headers.numberAfter(grid, "Slope") != 0
        || Headers.find(grid, "axis|tracking").isPresent()) {
      throw new NoTable(
          layout.source().name()
              + " holds PVGIS radiation on a tilted or tracking plane, and none on the horizontal."
              + " Download it again with a fixed slope of 0.");
    }
    layout.with(Quantity.GHI, "G(i)", RadiationUnit.W).with(Quantity.DHI, "Gd(i)", RadiationUnit.W);
    List<Integer> parts = Stream.of("Gb(i)", "Gd(i)").map(grid::indexOf).toList();
    if (!parts.contains(-1)) {
      layout.channels.putIfAbsent(
          Quantity.GHI, Channel.of(Quantity.GHI, 0).in(RadiationUnit.W).at(parts));
    }
  }
}
