package org.solarstats.engine.station.format;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import org.solarstats.engine.station.grid.FirstLines;
import org.solarstats.engine.station.grid.Grid;
import org.solarstats.engine.station.layout.FileLayout;
import org.solarstats.engine.station.layout.HeaderLines;
import org.solarstats.engine.station.quantity.MeasuredQuantity;
import org.solarstats.engine.station.quantity.RadiationUnit;
import org.solarstats.engine.station.quantity.UnitConversion;
import org.solarstats.engine.station.time.DateOrder;
import org.solarstats.engine.station.time.TimeColumns.Part;
import org.solarstats.engine.station.time.TimeLabel;
import org.solarstats.engine.station.time.TimeStep;
import org.solarstats.engine.sun.Millis;

/**
 * NREL's typical meteorological year, third edition. The first line gives number, name, state,
 * zone, latitude, longitude and elevation. Radiation is the energy of the hour that ends at the
 * stamp, in local standard time; −9900 is missing.
 */
final class Tmy3 {
  private Tmy3() {}

  static Optional<FileLayout> layout(FirstLines head) {
    return HeaderLines.table(
            head,
            "Date \\(MM/DD/YYYY\\)"
                + HeaderLines.GAP
                + "Time \\(HH:MM\\)"
                + HeaderLines.GAP
                + "ETR")
        .flatMap(grid -> HeaderLines.above(grid).map(site -> layout(grid, site)));
  }

  /** The ending of a typical year whose last day is this one. */
  static FileLayout.Ending endingOn(LocalDate day) {
    long lastHour = day.withYear(2000).toEpochDay() * Millis.DAY + 23 * Millis.HOUR;
    return new FileLayout.Ending(
        "the end of " + DateTimeFormatter.ofPattern("d MMMM", Locale.ENGLISH).format(day),
        (latestInYear, latest, footer) -> latestInYear > lastHour);
  }

  private static FileLayout layout(Grid grid, FirstLines.Row site) {
    FileLayout layout =
        new FileLayout("TMY3", grid)
            .stamped(HeaderLines.zone(grid.head().source(), site, 3), TimeLabel.END)
            .with(
                MeasuredQuantity.GHI, ColumnPatterns.name(grid, "GHI \\(Wh?/m.*"), RadiationUnit.WH)
            .with(
                MeasuredQuantity.DNI, ColumnPatterns.name(grid, "DNI \\(Wh?/m.*"), RadiationUnit.WH)
            .with(
                MeasuredQuantity.DHI, ColumnPatterns.name(grid, "DHI \\(Wh?/m.*"), RadiationUnit.WH)
            .with(MeasuredQuantity.T_MEAN, "Dry-bulb (C)", UnitConversion.CELSIUS)
            .with(MeasuredQuantity.CLOUD, "TotCld (tenths)", UnitConversion.TENTHS_OF_SKY)
            .with(MeasuredQuantity.HUMIDITY, "RHum (%)", UnitConversion.PERCENT);
    layout.place = HeaderLines.place(site, 1, 4, 5, 6);
    layout.time.with(Part.STAMP, 0).with(Part.CLOCK, 1);
    layout.dateOrder = Optional.of(DateOrder.MDY);
    return typicalYear(layout);
  }

  /** A whole year of hours, whose months come from different years. */
  static FileLayout typicalYear(FileLayout layout) {
    layout.interval = Optional.of(TimeStep.HOUR);
    layout.typicalYear = true;
    layout.ending = Optional.of(endingOn(LocalDate.of(2000, 12, 31)));
    return layout;
  }
}
