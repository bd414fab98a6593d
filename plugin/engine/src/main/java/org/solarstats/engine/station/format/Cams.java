package org.solarstats.engine.station.format;

import java.util.Optional;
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

/**
 * A time series of the Copernicus Atmosphere Monitoring Service's radiation service or of its
 * McClear model: the Wh/m² of each observation period, in universal or true solar time. BNI is the
 * direct normal irradiation, and BHI the direct horizontal one.
 */
final class Cams {
  private Cams() {}

  static Optional<FileLayout> layout(FirstLines head) {
    return ColumnPatterns.table(head, "Observation period", "TOA|GHI")
        // Without its header, the file may have been converted to other units or times.
        .filter(grid -> HeaderLines.find(grid, "Time reference:").isPresent())
        .map(Cams::layout);
  }

  private static FileLayout layout(Grid grid) {
    boolean solar = HeaderLines.find(grid, "Time reference:.*(solar|TST)").isPresent();
    String sky = grid.indexOf("GHI") < 0 ? "Clear sky " : "";
    FileLayout layout =
        new FileLayout("CAMS", grid)
            .stamped(solar ? ClockZone.Solar.TRUE : ClockZone.UTC, TimeLabel.START)
            .with(MeasuredQuantity.GHI, sky + "GHI", RadiationUnit.WH)
            .with(MeasuredQuantity.DNI, sky + "BNI", RadiationUnit.WH)
            .with(MeasuredQuantity.DHI, sky + "DHI", RadiationUnit.WH)
            // The usual code 9999 is an ordinary sum of a day or a month here.
            .missing(-999)
            .with(MeasuredQuantity.CLOUD, "Cloud coverage", UnitConversion.PERCENT_OF_SKY);
    layout.place =
        new FileLayout.Place(
            "",
            HeaderLines.numberAfter(grid, "Latitude \\(positive North[^)]*\\)"),
            HeaderLines.numberAfter(grid, "Longitude \\(positive East[^)]*\\)"),
            HeaderLines.numberAfter(grid, "Altitude \\(m\\)"));
    layout.time.with(Part.STAMP, ColumnPatterns.column(grid, "[# ]*Observation period"));

    if (!sky.isEmpty()) {
      layout.warnings.add(
          "The file holds only clear-sky radiation from the McClear model. The values do not"
              + " include the effect of clouds.");
    }
    return layout;
  }
}
