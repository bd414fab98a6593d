package org.solarstats.engine.station;

import java.time.LocalDate;
import java.time.Month;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import org.solarstats.engine.station.TimeColumns.Part;
import org.solarstats.engine.station.text.Grid;
import org.solarstats.engine.station.text.GridFinder;
import org.solarstats.engine.station.text.Head;
import org.solarstats.engine.sun.Millis;

/**
 * An EnergyPlus weather file. Hour 1 runs from 00:00 to 01:00 local standard time, whatever its
 * minute field says, and radiation is that hour's Wh/m². 9999 is missing, and for temperature 99.9.
 */
final class Epw {
  private static final List<String> FIELDS =
      List.of(
          "year",
          "month",
          "day",
          "hour",
          "minute",
          "flags",
          "dry bulb",
          "dew point",
          "relative humidity",
          "pressure",
          "extraterrestrial horizontal",
          "extraterrestrial normal",
          "infrared",
          "global horizontal",
          "direct normal",
          "diffuse horizontal",
          "global illuminance",
          "direct illuminance",
          "diffuse illuminance",
          "zenith luminance",
          "wind direction",
          "wind speed",
          "total sky cover",
          "opaque sky cover");

  private Epw() {}

  static Optional<Layout> layout(Head head) {
    int location = Headers.line(head, "LOCATION" + Headers.GAP);
    int periods = location == 0 ? 0 : Headers.line(head, "DATA PERIODS" + Headers.GAP);
    if (periods <= location) {
      return Optional.empty();
    }
    Grid found = GridFinder.find(head, Optional.empty(), OptionalInt.of(0), name -> false);
    Grid grid = Grid.unheaded(head, found.dialect(), FIELDS, found.names().size(), periods + 1);
    Head.Row site = Headers.row(grid, location);
    Head.Row period = Headers.row(grid, periods);
    Layout layout =
        new Layout("EPW", grid)
            .stamped(Headers.zone(head.source(), site, 8), TimeLabel.END)
            .with(Quantity.GHI, "global horizontal", RadiationUnit.WH)
            .with(Quantity.DNI, "direct normal", RadiationUnit.WH)
            .with(Quantity.DHI, "diffuse horizontal", RadiationUnit.WH)
            .with(Quantity.T_MEAN, "dry bulb", Scale.CELSIUS);
    layout.place = Headers.place(site, 1, 6, 7, 9);
    layout.time.with(Part.YEAR, 0).with(Part.MONTH, 1).with(Part.DAY, 2).with(Part.HOUR, 3);
    layout.interval = Optional.of(Interval.HOUR);
    layout.ending = lastDay(period).map(Tmy3::endingOn);
    layout.typicalYear = layout.ending.isPresent();
    double perHour = Headers.number(period.text(2));
    if (perHour > 1 && perHour <= 60) {
      withinHours(layout, (int) perHour);
    }
    Headers.find(grid, "Irradiance Time Offset \\(h\\):\\h*" + Headers.NUMBER)
        .ifPresent(offset -> fromPvgis(layout, offset));
    return Optional.of(layout);
  }

  private static Optional<LocalDate> lastDay(Head.Row period) {
    String[] parts = period.text(6).replace(" ", "").split("/", -1);
    if (parts.length != 2
        || !parts[0].matches("0?[1-9]|1[0-2]")
        || !parts[1].matches("0?[1-9]|[1-3]\\d")) {
      return Optional.empty();
    }
    Month month = Month.of(Integer.parseInt(parts[0]));
    return Optional.of(
        LocalDate.of(2000, month, Math.min(month.maxLength(), Integer.parseInt(parts[1]))));
  }

  private static void withinHours(Layout layout, int perHour) {
    layout.time.with(Part.MINUTE, 4).hoursFromOne();
    layout.interval = Optional.of(new Interval(Millis.HOUR / perHour));
    layout.channels.replaceAll((quantity, c) -> quantity.isRadiation() ? c.in(RadiationUnit.W) : c);
    layout.remarks.add(
        "With several records an hour, radiation is taken as mean W/m². If it is each record's Wh/m², set "
            + Timing.UNIT
            + ".");
  }

  /** PVGIS writes instants in UTC, whatever zone the first line gives. */
  private static void fromPvgis(Layout layout, Matcher offset) {
    layout.stamped(Zone.UTC, TimeLabel.INSTANT);
    layout.channels.replaceAll((quantity, c) -> quantity.isRadiation() ? c.in(RadiationUnit.W) : c);
    Pvgis.shift(layout, Headers.number(offset.group(1)));
  }
}
