package org.solarstats.engine.station.format;

import java.time.LocalDate;
import java.time.Month;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.solarstats.engine.station.grid.FirstLines;
import org.solarstats.engine.station.grid.Grid;
import org.solarstats.engine.station.grid.GridFinder;
import org.solarstats.engine.station.layout.FileLayout;
import org.solarstats.engine.station.layout.HeaderLines;
import org.solarstats.engine.station.layout.ReaderSettings;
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

  private static final int MINUTE = 4;

  /** The cells before the minute, and those after it. */
  private static final Pattern STAMP = Pattern.compile("((?:[^,;\\t]*[,;\\t]){4})[^,;\\t]*(.*)");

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
    double perHour = HeaderLines.number(period.text(2));
    boolean subHourly = perHour > 1 && perHour <= 60;
    FileLayout layout =
        new FileLayout(
                "EPW",
                subHourly && !hasUsableMinutes(grid) ? renumbered(grid, (int) perHour) : grid)
            .stamped(HeaderLines.zone(head.source(), site, 8), TimeLabel.END)
            .with(MeasuredQuantity.GHI, "global horizontal", RadiationUnit.WH)
            .with(MeasuredQuantity.DNI, "direct normal", RadiationUnit.WH)
            .with(MeasuredQuantity.DHI, "diffuse horizontal", RadiationUnit.WH)
            .with(MeasuredQuantity.T_MEAN, "dry bulb", UnitConversion.CELSIUS)
            .with(MeasuredQuantity.HUMIDITY, "relative humidity", UnitConversion.PERCENT);
    takeSkyCover(layout);
    layout.place = HeaderLines.place(site, 1, 6, 7, 9);
    layout.time.with(Part.YEAR, 0).with(Part.MONTH, 1).with(Part.DAY, 2).with(Part.HOUR, 3);
    layout.interval = Optional.of(TimeStep.HOUR);
    layout.ending = lastDay(period).map(Tmy3::endingOn);
    layout.typicalYear = layout.ending.isPresent();
    if (subHourly) {
      withinHours(layout, (int) perHour);
    }
    double offset = HeaderLines.numberAfter(grid, "Irradiance Time Offset \\(h\\)");
    if (!Double.isNaN(offset)
        || (site.text(1).equals("unknown") && site.text(4).equals("ECMWF/ERA"))) {
      fromPvgis(layout, offset);
    }
    return Optional.of(layout);
  }

  /** In tenths, where 99 is missing. */
  static void takeSkyCover(FileLayout layout) {
    layout.with(MeasuredQuantity.CLOUD, "total sky cover", UnitConversion.TENTHS_OF_SKY);
    layout.channels.computeIfPresent(
        MeasuredQuantity.CLOUD, (same, cover) -> cover.missing(cover.codes().and(99)));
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

  /** Whether the minutes rise within each hour. Some programs write one number in all rows. */
  private static boolean hasUsableMinutes(Grid grid) {
    List<FirstLines.Row> rows = grid.sample();
    return IntStream.range(1, rows.size())
        .filter(i -> rows.get(i).texts().size() > MINUTE && rows.get(i - 1).texts().size() > MINUTE)
        .filter(
            i ->
                rows.get(i)
                    .texts()
                    .subList(0, MINUTE)
                    .equals(rows.get(i - 1).texts().subList(0, MINUTE)))
        .allMatch(i -> minute(rows.get(i)) > minute(rows.get(i - 1)));
  }

  /** Gives each record the minute at which it ends by its place in its hour, as EnergyPlus does. */
  private static Grid renumbered(Grid grid, int perHour) {
    return RewrittenGrid.of(
        grid.head(),
        grid.dialect(),
        grid.names(),
        grid.dataLine(),
        () ->
            new RewrittenGrid.Rows() {
              private String hour = "";
              private int count;

              @Override
              public String of(String line, long number) {
                Matcher stamp = STAMP.matcher(line);
                if (!stamp.matches()) {
                  return line;
                }
                count = stamp.group(1).equals(hour) ? count + 1 : 1;
                hour = stamp.group(1);
                return hour + count * 60 / perHour + stamp.group(2);
              }
            });
  }

  private static double minute(FirstLines.Row row) {
    return HeaderLines.number(row.text(MINUTE));
  }

  /**
   * Minutes that run 30, 60 end their intervals; 0, 30 begin them; and 15, 45 are their middles.
   */
  private static void withinHours(FileLayout layout, int perHour) {
    layout.time.with(Part.MINUTE, MINUTE).hoursFromOne();
    layout.interval = Optional.of(new TimeStep(Millis.HOUR / perHour));
    List<Double> minutes = layout.grid.sample().stream().map(Epw::minute).toList();
    if (minutes.contains(0.0) && !minutes.contains(60.0)) {
      layout.label = Optional.of(TimeLabel.START);
    } else if (minutes.contains(30.0 / perHour)) {
      layout.label = Optional.of(TimeLabel.MIDDLE);
    }
    layout.channels.replaceAll((quantity, c) -> quantity.isRadiation() ? c.in(RadiationUnit.W) : c);
    layout.remarks.add(
        ("The file has several records per hour, so its radiation is taken as mean irradiance in W/m²."
                + " If the values are the irradiation of each record in Wh/m², set %s.")
            .formatted(TimeSettings.UNIT));
  }

  /**
   * PVGIS writes instants in UTC, whatever zone the first line gives.
   *
   * @param offset the hours from a stamp to its instant; NaN in older files, which do not give it
   */
  private static void fromPvgis(FileLayout layout, double offset) {
    layout.stamped(ClockZone.UTC, TimeLabel.INSTANT);
    layout.channels.remove(MeasuredQuantity.CLOUD);
    layout.channels.replaceAll((quantity, c) -> quantity.isRadiation() ? c.in(RadiationUnit.W) : c);
    if (Double.isNaN(offset)) {
      layout.shift = -Millis.HOUR;
      layout.warnings.add(
          ("This EPW file comes from an older version of PVGIS, which ignores the time zone in the"
                  + " header. The values are taken as instants at the start of each hour in UTC, but"
                  + " the true times may be up to an hour later. Download the file again, or correct the"
                  + " clock with %s.")
              .formatted(ReaderSettings.TIME_SHIFT));
    } else {
      Pvgis.shift(layout, offset);
    }
  }
}
