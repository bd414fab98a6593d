package org.solarstats.engine.station.format;

import java.util.Optional;
import org.solarstats.engine.station.grid.FirstLines;
import org.solarstats.engine.station.grid.Grid;
import org.solarstats.engine.station.grid.RowCells;
import org.solarstats.engine.station.layout.FileLayout;
import org.solarstats.engine.station.layout.HeaderLines;
import org.solarstats.engine.station.quantity.MeasuredQuantity;
import org.solarstats.engine.station.quantity.RadiationUnit;
import org.solarstats.engine.station.quantity.UnitConversion;
import org.solarstats.engine.station.source.NoTableException;
import org.solarstats.engine.station.time.TimeColumns.Part;
import org.solarstats.engine.station.time.TimeLabel;
import org.solarstats.engine.station.time.TimeStep;
import org.solarstats.engine.sun.Millis;

/**
 * A flux tower's record from FLUXNET, AmeriFlux or ICOS. Radiation is mean W/m² at every time step,
 * the stamps are in local standard time, and −9999 is missing. The file gives neither the site nor
 * the offset from UTC. _F in a name means that gaps were filled, and _1_1_1 numbers a sensor.
 */
final class Fluxnet {
  private static final String STAMP = "TIMESTAMP(_START)?";

  private Fluxnet() {}

  static Optional<FileLayout> layout(FirstLines head) {
    // A logger's table may use the same names, but its stamps are not plain digits.
    return ColumnPatterns.table(head, STAMP, "(SW_IN|TA_F|TA_ERA|NEE_VUT|USTAR)\\w*")
        .filter(
            grid ->
                firstStamp(grid)
                    .matches(grid.indexOf("TIMESTAMP") < 0 ? "\\d{8}|\\d{12}" : "(\\d\\d){2,4}"))
        .map(Fluxnet::layout);
  }

  private static String firstStamp(Grid grid) {
    return ColumnPatterns.firstCell(grid, ColumnPatterns.column(grid, STAMP));
  }

  private static FileLayout layout(Grid grid) {
    int digits = firstStamp(grid).length();
    if (digits == 4) {
      throw new NoTableException(
          grid.head().source().name()
              + " holds FLUXNET's annual means, which are not read. Choose the half-hourly (HH),"
              + " daily (DD) or monthly (MM) file.");
    }
    String global = variable(grid, "SW_IN");
    FileLayout layout =
        new FileLayout("FLUXNET or AmeriFlux", grid)
            .with(MeasuredQuantity.GHI, global, RadiationUnit.W)
            .with(MeasuredQuantity.DHI, variable(grid, "SW_DIF"), RadiationUnit.W)
            .with(MeasuredQuantity.T_MEAN, variable(grid, "TA"), UnitConversion.CELSIUS)
            .with(MeasuredQuantity.HUMIDITY, variable(grid, "RH"), UnitConversion.PERCENT)
            .with(
                MeasuredQuantity.PRECIPITATION,
                variable(grid, "P"),
                digits == 12 ? UnitConversion.MILLIMETRES : UnitConversion.MILLIMETRES_PER_DAY);
    layout.label = Optional.of(TimeLabel.START);
    layout.time.with(Part.STAMP, ColumnPatterns.column(grid, STAMP));
    if (digits == 8 && grid.indexOf("TIMESTAMP_END") >= 0) {
      layout.interval = Optional.of(new TimeStep(7 * Millis.DAY));
    }
    HeaderLines.find(grid, "#\\h*Site:\\h*([\\w-]+)")
        .ifPresent(
            site ->
                layout.place =
                    new FileLayout.Place(site.group(1), Double.NaN, Double.NaN, Double.NaN));
    if (global.contains("_F") || global.contains("_ERA")) {
      layout.remarks.add(
          "%s is not purely measured: it includes values from gap filling or from a reanalysis."
              .formatted(RowCells.shown(global)));
    }
    return layout;
  }

  /** Measured values are preferred to gap-filled ones, and those to the reanalysis. */
  private static String variable(Grid grid, String base) {
    String sensor = "(_\\d+(_\\d+_(\\d+|A))?)";
    return ColumnPatterns.name(
        grid,
        base,
        base + "(_PI)?" + sensor + "?",
        base + "(_PI)?_F" + sensor + "?",
        base + "_F_MDS",
        base + "_ERA");
  }
}
