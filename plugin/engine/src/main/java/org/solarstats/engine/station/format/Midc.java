package org.solarstats.engine.station.format;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.solarstats.engine.station.grid.FirstLines;
import org.solarstats.engine.station.grid.Grid;
import org.solarstats.engine.station.grid.RowCells;
import org.solarstats.engine.station.layout.FileLayout;
import org.solarstats.engine.station.layout.HeaderLines;
import org.solarstats.engine.station.layout.ReaderSettings;
import org.solarstats.engine.station.quantity.MeasuredQuantity;
import org.solarstats.engine.station.quantity.RadiationUnit;
import org.solarstats.engine.station.quantity.UnitConversion;
import org.solarstats.engine.station.time.ClockZone;
import org.solarstats.engine.station.time.DateOrder;
import org.solarstats.engine.station.time.TimeColumns.Part;
import org.solarstats.engine.station.time.TimeLabel;

/**
 * A station of NREL's Measurement and Instrumentation Data Center. The column of the time is named
 * after the standard time that it is in, and rows are stamped at their end. A station may have many
 * instruments for one quantity, and the file does not say where it is.
 */
final class Midc {
  private static final Map<String, Integer> ZONES =
      Map.of("EST", -5, "CST", -6, "MST", -7, "PST", -8, "AKST", -9, "HST", -10);
  private static final String CLOCK = "(HOUR-)?([ECMPH]|AK)ST";

  /** Not a spread, a sum, a tilted plane, a band of the spectrum or a value from a model. */
  private static final String BROADBAND =
      "(?!.*(stdev|std dev|accum|tilt|axis|south|north|east|west|\\d ?-?deg|\\buv|\\bpar\\b"
          + "|quantum|photo|rg780|\\d ?nm|extraterr|\\bir\\b|uncor|raw)).*\\[W/m\\^2]";

  private static final Map<MeasuredQuantity, String> RADIATION =
      Map.of(
          MeasuredQuantity.GHI, "(Avg )?Global (?!.*normal)" + BROADBAND,
          MeasuredQuantity.DNI, "(Avg )?Direct (?!.*horiz)" + BROADBAND,
          MeasuredQuantity.DHI, "(Avg )?Diffuse " + BROADBAND);

  private Midc() {}

  static Optional<FileLayout> layout(FirstLines head) {
    String date = "(DATE \\(MM/DD/YYYY\\)|([^,;\\t]*[,;\\t])?\"?Year" + HeaderLines.GAP + "DOY)";
    return HeaderLines.table(head, date + HeaderLines.GAP + CLOCK + HeaderLines.GAP)
        .filter(grid -> ColumnPatterns.column(grid, CLOCK) >= 0)
        .map(Midc::layout);
  }

  private static FileLayout layout(Grid file) {
    Grid grid = withUnnamedColumns(file);
    String clock = ColumnPatterns.name(grid, CLOCK).toUpperCase(Locale.ROOT);
    int hours = ZONES.getOrDefault(clock.replace("HOUR-", ""), 0);
    FileLayout layout =
        new FileLayout("MIDC", grid)
            .stamped(ClockZone.Civil.ofHours(hours).orElseThrow(), TimeLabel.END)
            .with(
                MeasuredQuantity.T_MEAN,
                ColumnPatterns.name(
                    grid, "(Avg )?(.*Dry Bulb Temp|Air Temp|Temperature @ 2m).*\\[deg C]"),
                UnitConversion.CELSIUS)
            .with(
                MeasuredQuantity.HUMIDITY,
                ColumnPatterns.name(grid, "(Avg )?(Rel(ative)? Humidity|Tower RH).*\\[%]"),
                UnitConversion.PERCENT)
            .with(
                MeasuredQuantity.CLOUD,
                ColumnPatterns.name(grid, "(Avg )?Total Cloud Cover \\[%]"),
                UnitConversion.PERCENT_OF_SKY)
            .with(
                MeasuredQuantity.PRECIPITATION,
                ColumnPatterns.name(grid, "(Total )?Precipitation \\[mm]"),
                UnitConversion.MILLIMETRES);
    Stream.of(MeasuredQuantity.GHI, MeasuredQuantity.DNI, MeasuredQuantity.DHI)
        .forEach(quantity -> chooseInstrument(layout, quantity));
    int time = grid.indexOf(clock);
    if (grid.indexOf("DOY") == time - 1) {
      layout.time.with(Part.YEAR, time - 2).with(Part.DAY_OF_YEAR, time - 1).with(Part.HHMM, time);
    } else {
      layout.time.with(Part.STAMP, 0).with(clock.startsWith("HOUR") ? Part.HOUR : Part.CLOCK, time);
      layout.dateOrder = Optional.of(DateOrder.MDY);
    }
    return layout;
  }

  /** The rows of raw data may go on beyond the header, with channels that are not in use. */
  private static Grid withUnnamedColumns(Grid grid) {
    int width = grid.sample().stream().limit(1).mapToInt(row -> row.texts().size()).sum();
    return width <= grid.names().size()
        ? grid
        : Grid.unheaded(grid.head(), grid.dialect(), grid.names(), width, grid.dataLine());
  }

  /** Takes the reference instrument where a station is known to have one, and else the first. */
  private static void chooseInstrument(FileLayout layout, MeasuredQuantity quantity) {
    String pattern = RADIATION.getOrDefault(quantity, "");
    String name =
        ColumnPatterns.name(layout.grid, "(?=.*(CMP?22|CHP1|platform))" + pattern, pattern);
    layout.with(quantity, name, RadiationUnit.W);
    List<String> all = ColumnPatterns.names(layout.grid, pattern);
    if (all.size() > 1) {
      layout.remarks.add(
          "Several instruments measure %s: %s. The default is %s, and %s chooses another."
              .formatted(
                  quantity.column(),
                  Grid.listed(all),
                  RowCells.shown(name),
                  ReaderSettings.columnOf(quantity)));
    }
  }
}
