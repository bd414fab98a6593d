package org.solarstats.engine.station.format;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.solarstats.engine.station.grid.FirstLines;
import org.solarstats.engine.station.grid.Grid;
import org.solarstats.engine.station.layout.FileLayout;
import org.solarstats.engine.station.layout.HeaderLines;
import org.solarstats.engine.station.quantity.MeasuredQuantity;
import org.solarstats.engine.station.quantity.QuantityColumn;
import org.solarstats.engine.station.quantity.RadiationUnit;
import org.solarstats.engine.station.quantity.UnitConversion;
import org.solarstats.engine.station.source.NoTableException;
import org.solarstats.engine.station.time.ClockZone;
import org.solarstats.engine.station.time.TimeColumns.Part;
import org.solarstats.engine.station.time.TimeLabel;
import org.solarstats.engine.sun.Millis;
import org.solarstats.engine.table.NumberColumn;

/**
 * A typical year or an hourly series from the European Commission's PVGIS: instants in UTC, in
 * W/m², with a legend below them. A typical year's radiation holds a stated time after its stamp. A
 * series is for a plane, and is horizontal only where the header says that its slope is 0.
 */
final class Pvgis {
  private Pvgis() {}

  static Optional<FileLayout> layout(FirstLines head) {
    return HeaderLines.line(head, "Latitude \\(decimal degrees\\):") == 0
        ? Optional.empty()
        : HeaderLines.table(head, "time(\\(UTC\\))?" + HeaderLines.GAP + ".*\\bG[bd]?\\([hin]\\)")
            .map(Pvgis::layout);
  }

  static void shift(FileLayout layout, double hours) {
    if (Math.abs(hours) < 24 && hours != 0) {
      layout.shift = Math.round(hours * 3600) * Millis.SECOND;
      layout.remarks.add(
          "The timestamps are shifted by %s h, which is the irradiance time offset in the header."
              .formatted(NumberColumn.format(hours)));
    }
  }

  private static FileLayout layout(Grid grid) {
    FileLayout layout =
        new FileLayout("PVGIS", grid)
            .stamped(ClockZone.UTC, TimeLabel.INSTANT)
            .with(MeasuredQuantity.GHI, "G(h)", RadiationUnit.W)
            .with(MeasuredQuantity.DNI, "Gb(n)", RadiationUnit.W)
            .with(MeasuredQuantity.DHI, "Gd(h)", RadiationUnit.W)
            .with(MeasuredQuantity.T_MEAN, "T2m", UnitConversion.CELSIUS)
            .with(MeasuredQuantity.HUMIDITY, "RH", UnitConversion.PERCENT);
    layout.place =
        new FileLayout.Place(
            "",
            HeaderLines.numberAfter(grid, "Latitude \\(decimal degrees\\)"),
            HeaderLines.numberAfter(grid, "Longitude \\(decimal degrees\\)"),
            HeaderLines.numberAfter(grid, "Elevation \\(m\\)"));
    layout.time.with(Part.STAMP, 0);
    layout.ending =
        Optional.of(new FileLayout.Ending("its legend", (inYear, latest, footer) -> footer));
    layout.typicalYear = layout.channels.containsKey(MeasuredQuantity.GHI);
    if (!layout.typicalYear) {
      horizontalPlane(layout);
    }
    shift(layout, HeaderLines.numberAfter(grid, "Irradiance Time Offset \\(h\\)"));
    return layout;
  }

  private static void horizontalPlane(FileLayout layout) {
    Grid grid = layout.grid;
    if (HeaderLines.numberAfter(grid, "Slope") != 0
        || HeaderLines.find(grid, "axis|tracking").isPresent()) {
      throw new NoTableException(
          layout.source().name()
              + " holds PVGIS radiation on a tilted or tracking plane, and none on the horizontal."
              + " Download it again with a fixed slope of 0.");
    }
    layout
        .with(MeasuredQuantity.GHI, "G(i)", RadiationUnit.W)
        .with(MeasuredQuantity.DHI, "Gd(i)", RadiationUnit.W);
    List<Integer> parts = Stream.of("Gb(i)", "Gd(i)").map(grid::indexOf).toList();
    if (!parts.contains(-1)) {
      layout.channels.putIfAbsent(
          MeasuredQuantity.GHI,
          QuantityColumn.of(MeasuredQuantity.GHI, 0).in(RadiationUnit.W).at(parts));
    }
  }
}
