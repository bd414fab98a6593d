package org.solarstats.engine.station.format;

import java.time.LocalDate;
import java.time.Month;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import org.solarstats.engine.station.grid.FirstLines;
import org.solarstats.engine.station.grid.Grid;
import org.solarstats.engine.station.grid.GridFinder;
import org.solarstats.engine.station.layout.FileLayout;
import org.solarstats.engine.station.layout.HeaderLines;
import org.solarstats.engine.station.quantity.MeasuredQuantity;
import org.solarstats.engine.station.quantity.RadiationUnit;
import org.solarstats.engine.station.quantity.UnitConversion;
import org.solarstats.engine.station.time.ClockZone;
import org.solarstats.engine.station.time.TimeColumns.Part;
import org.solarstats.engine.station.time.TimeLabel;
import org.solarstats.engine.station.time.TimeSettings;
import org.solarstats.engine.station.time.TimeStep;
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

  static Optional<FileLayout> layout(FirstLines head) {
    int location = HeaderLines.line(head, "LOCATION" + HeaderLines.GAP);
    int periods = location == 0 ? 0 : HeaderLines.line(head, "DATA PERIODS" + HeaderLines.GAP);
    if (periods <= location) {
      return Optional.empty();
    }
    Grid found = GridFinder.find(head, Optional.empty(), OptionalInt.of(0), name -> false);
    Grid grid = Grid.unheaded(head, found.dialect(), FIELDS, found.names().size(), periods + 1);
    FirstLines.Row site = HeaderLines.row(grid, location);
    FirstLines.Row period = HeaderLines.row(grid, periods);
    FileLayout layout =
        new FileLayout("EPW", grid)
            .stamped(HeaderLines.zone(head.source(), site, 8), TimeLabel.END)
            .with(MeasuredQuantity.GHI, "global horizontal", RadiationUnit.WH)
            .with(MeasuredQuantity.DNI, "direct normal", RadiationUnit.WH)
            .with(MeasuredQuantity.DHI, "diffuse horizontal", RadiationUnit.WH)
            .with(MeasuredQuantity.T_MEAN, "dry bulb", UnitConversion.CELSIUS);
    layout.place = HeaderLines.place(site, 1, 6, 7, 9);
    layout.time.with(Part.YEAR, 0).with(Part.MONTH, 1).with(Part.DAY, 2).with(Part.HOUR, 3);
    layout.interval = Optional.of(TimeStep.HOUR);
    layout.ending = lastDay(period).map(Tmy3::endingOn);
    layout.typicalYear = layout.ending.isPresent();
    double perHour = HeaderLines.number(period.text(2));
    if (perHour > 1 && perHour <= 60) {
      withinHours(layout, (int) perHour);
    }
    HeaderLines.find(grid, "Irradiance Time Offset \\(h\\):\\h*" + HeaderLines.NUMBER)
        .ifPresent(offset -> fromPvgis(layout, offset));
    return Optional.of(layout);
  }

  private static Optional<LocalDate> lastDay(FirstLines.Row period) {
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

  private static void withinHours(FileLayout layout, int perHour) {
    layout.time.with(Part.MINUTE, 4).hoursFromOne();
    layout.interval = Optional.of(new TimeStep(Millis.HOUR / perHour));
    layout.channels.replaceAll((quantity, c) -> quantity.isRadiation() ? c.in(RadiationUnit.W) : c);
    layout.remarks.add(
        "With several records an hour, radiation is taken as mean W/m². If it is each record's Wh/m², set "
            + TimeSettings.UNIT
            + ".");
  }

  /** PVGIS writes instants in UTC, whatever zone the first line gives. */
  private static void fromPvgis(FileLayout layout, Matcher offset) {
    layout.stamped(ClockZone.UTC, TimeLabel.INSTANT);
    layout.channels.replaceAll((quantity, c) -> quantity.isRadiation() ? c.in(RadiationUnit.W) : c);
    Pvgis.shift(layout, HeaderLines.number(offset.group(1)));
  }
}
