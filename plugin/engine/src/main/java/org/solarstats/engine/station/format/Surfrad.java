package org.solarstats.engine.station.format;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.solarstats.engine.station.grid.DecimalMark;
import org.solarstats.engine.station.grid.Dialect;
import org.solarstats.engine.station.grid.FirstLines;
import org.solarstats.engine.station.grid.Grid;
import org.solarstats.engine.station.layout.FileLayout;
import org.solarstats.engine.station.layout.HeaderLines;
import org.solarstats.engine.station.quantity.MeasuredQuantity;
import org.solarstats.engine.station.quantity.RadiationUnit;
import org.solarstats.engine.station.quantity.UnitConversion;
import org.solarstats.engine.station.source.NoTableException;
import org.solarstats.engine.station.time.ClockZone;
import org.solarstats.engine.station.time.TimeColumns.Part;
import org.solarstats.engine.station.time.TimeLabel;
import org.solarstats.engine.sun.Millis;

/**
 * A day of NOAA's Surface Radiation Budget Network: means of one minute (three before 2009),
 * stamped at their end in UTC. A flag follows each value: 0 good, 1 physically impossible, 2 or
 * more doubtful. −9999.9 is missing. The longitude has no sign in some files; all stations are
 * west.
 */
final class Surfrad {
  private static final List<String> NAMES =
      names(
          "dw_solar",
          "uw_solar",
          "direct_n",
          "diffuse",
          "dw_ir",
          "dw_casetemp",
          "dw_dometemp",
          "uw_ir",
          "uw_casetemp",
          "uw_dometemp",
          "uvb",
          "par",
          "netsolar",
          "netir",
          "totalnet",
          "temp",
          "rh",
          "windspd",
          "winddir",
          "pressure");

  private Surfrad() {}

  static Optional<FileLayout> layout(FirstLines head) {
    int line = HeaderLines.line(head, "(-?[\\d.]+\\h+){2}-?\\d+\\h+m\\h+version\\b");
    if (line < 2) {
      return Optional.empty();
    }
    int width = HeaderLines.words(head, line + 1).size();
    if (width > 0 && width < NAMES.size() && head.lines().size() > line + 1) {
      throw new NoTableException(
          head.source().name()
              + " begins as a SURFRAD file does, but does not have its 48 columns. Download it again.");
    }
    FileLayout layout =
        new FileLayout(
                "SURFRAD",
                Grid.unheaded(head, Dialect.SPACES, NAMES, Math.max(width, NAMES.size()), line + 1))
            .with(MeasuredQuantity.GHI, "dw_solar", RadiationUnit.W)
            .with(MeasuredQuantity.DNI, "direct_n", RadiationUnit.W)
            .with(MeasuredQuantity.DHI, "diffuse", RadiationUnit.W)
            .with(MeasuredQuantity.T_MEAN, "temp", UnitConversion.CELSIUS)
            .with(MeasuredQuantity.HUMIDITY, "rh", UnitConversion.PERCENT);
    layout.ending =
        Optional.of(
            new FileLayout.Ending(
                "the end of its day",
                (inYear, latest, footer) ->
                    Math.floorMod(latest, Millis.DAY) >= Millis.DAY - 3 * Millis.MINUTE));
    return Optional.of(day(layout, line));
  }

  /** The columns of the time, and then each quantity with its flag. */
  static List<String> names(String... quantities) {
    return Stream.concat(
            Stream.of("year", "jday", "month", "day", "hour", "min", "dt", "zen"),
            Stream.of(quantities).flatMap(name -> Stream.of(name, "qc_" + name)))
        .toList();
  }

  /** Adds the flags, the site in this line, and the time, which SOLRAD writes alike. */
  static FileLayout day(FileLayout layout, int line) {
    FirstLines head = layout.grid.head();
    layout.stamped(ClockZone.UTC, TimeLabel.END);
    layout.channels.replaceAll(
        (quantity, channel) -> channel.flaggedIn(channel.columns().get(0) + 1));
    List<Double> site = HeaderLines.words(head, line).stream().map(HeaderLines::number).toList();
    layout.place =
        new FileLayout.Place(
            head.lines().get(line - 2).strip(), site.get(0), -Math.abs(site.get(1)), site.get(2));
    layout
        .time
        .with(Part.YEAR, 0)
        .with(Part.MONTH, 2)
        .with(Part.DAY, 3)
        .with(Part.HOUR, 4)
        .with(Part.MINUTE, 5);
    layout.mark = Optional.of(DecimalMark.POINT);
    return layout;
  }
}
