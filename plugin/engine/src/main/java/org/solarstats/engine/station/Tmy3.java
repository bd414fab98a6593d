package org.solarstats.engine.station;

import java.time.LocalDate;
import java.util.Optional;
import org.solarstats.engine.station.TimeColumns.Part;
import org.solarstats.engine.station.text.DateOrder;
import org.solarstats.engine.station.text.Grid;
import org.solarstats.engine.station.text.Head;
import org.solarstats.engine.sun.Millis;

/**
 * NREL's typical meteorological year, third edition. The first line gives number, name, state,
 * zone, latitude, longitude and elevation. Radiation is the energy of the hour that ends at the
 * stamp, in local standard time; −9900 is missing.
 */
final class Tmy3 {
  private Tmy3() {}

  static Optional<Layout> layout(Head head) {
    return Headers.table(
            head, "Date \\(MM/DD/YYYY\\)" + Headers.GAP + "Time \\(HH:MM\\)" + Headers.GAP + "ETR")
        .flatMap(grid -> Headers.above(grid).map(site -> layout(grid, site)));
  }

  /** The ending of a typical year whose last day is this one. */
  static Layout.Ending endingOn(LocalDate day) {
    long lastHour = day.withYear(2000).toEpochDay() * Millis.DAY + 23 * Millis.HOUR;
    return new Layout.Ending(
        "the end of day " + day.getDayOfMonth() + " of month " + day.getMonthValue(),
        (latestInYear, latest, footer) -> latestInYear > lastHour);
  }

  private static Layout layout(Grid grid, Head.Row site) {
    Layout layout =
        new Layout("TMY3", grid)
            .stamped(Headers.zone(grid.head().source(), site, 3), TimeLabel.END)
            .with(Quantity.GHI, "GHI (W/m^2)", RadiationUnit.WH)
            .with(Quantity.DNI, "DNI (W/m^2)", RadiationUnit.WH)
            .with(Quantity.DHI, "DHI (W/m^2)", RadiationUnit.WH)
            .with(Quantity.T_MEAN, "Dry-bulb (C)", Scale.CELSIUS);
    layout.place = Headers.place(site, 1, 4, 5, 6);
    layout.time.with(Part.STAMP, 0).with(Part.CLOCK, 1);
    layout.dateOrder = Optional.of(DateOrder.MDY);
    layout.interval = Optional.of(Interval.HOUR);
    layout.typicalYear = true;
    layout.ending = Optional.of(endingOn(LocalDate.of(2000, 12, 31)));
    return layout;
  }
}
