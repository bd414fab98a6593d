package org.solarstats.engine.station.format;

import java.util.List;
import java.util.Optional;
import org.solarstats.engine.station.grid.DecimalMark;
import org.solarstats.engine.station.grid.Dialect;
import org.solarstats.engine.station.grid.FirstLines;
import org.solarstats.engine.station.grid.Grid;
import org.solarstats.engine.station.layout.FileLayout;
import org.solarstats.engine.station.layout.HeaderLines;
import org.solarstats.engine.station.quantity.MeasuredQuantity;
import org.solarstats.engine.station.quantity.RadiationUnit;
import org.solarstats.engine.station.quantity.UnitConversion;
import org.solarstats.engine.station.time.TimeColumns.Part;
import org.solarstats.engine.station.time.TimeStep;

/**
 * A weather file of the APSIM crop model: constants such as "latitude = -27.1", a line of names, a
 * line of units and a row for each day, with radiation in MJ/m². "!" begins a comment.
 */
final class Apsim {
  private Apsim() {}

  static Optional<FileLayout> layout(FirstLines head) {
    int units = HeaderLines.line(head, "(\\([^()]*\\)\\h*){4,}(!.*)?$");
    int header = HeaderLines.line(head, "(\\w+\\h+)*(radn|maxt)\\h");
    if (header == 0 || units <= header) {
      return Optional.empty();
    }
    List<String> names = List.of(cells(head.lines().get(header - 1)).split(","));
    Grid file = Grid.unheaded(head, Dialect.SPACES, names, names.size(), header);
    int date = file.indexOf("date");
    boolean numbered = file.indexOf("year") >= 0 && file.indexOf("day") >= 0;
    if ((!numbered && date < 0) || ColumnPatterns.column(file, "time|hour") >= 0) {
      return Optional.empty();
    }
    Grid grid =
        RewrittenGrid.of(
            head, Dialect.COMMA, names, units + 1, () -> (line, number) -> cells(line));
    FileLayout layout =
        new FileLayout("APSIM", grid)
            .with(MeasuredQuantity.GHI, "radn", RadiationUnit.MJ)
            .with(MeasuredQuantity.T_MAX, "maxt", UnitConversion.CELSIUS)
            .with(MeasuredQuantity.T_MIN, "mint", UnitConversion.CELSIUS)
            .with(MeasuredQuantity.HUMIDITY, "rh", UnitConversion.PERCENT)
            .with(MeasuredQuantity.PRECIPITATION, "rain", UnitConversion.MILLIMETRES);
    // APSIM does not use the longitude, so programs write 0 where it is not known.
    double longitude = HeaderLines.numberAfter(file, "^[!\\h]*longitude");
    layout.place =
        new FileLayout.Place(
            HeaderLines.find(file, "^[!\\h]*(?:station name|site)\\h*=\\h*(?!nosite)([^!\\h][^!]*)")
                .map(name -> name.group(1).strip())
                .orElse(""),
            HeaderLines.numberAfter(file, "^\\h*latitude"),
            longitude == 0 ? Double.NaN : longitude,
            HeaderLines.numberAfter(file, "^[!\\h]*(?:elevation|altitude)"));
    if (numbered) {
      int month = grid.indexOf("month");
      layout.time.with(Part.YEAR, grid.indexOf("year"));
      if (month >= 0 && grid.sample().stream().allMatch(row -> isDayOfMonth(row, grid))) {
        layout.time.with(Part.MONTH, month).with(Part.DAY, grid.indexOf("day"));
      } else {
        layout.time.with(Part.DAY_OF_YEAR, grid.indexOf("day"));
      }
    } else {
      layout.time.with(Part.STAMP, date);
    }
    layout.interval = Optional.of(TimeStep.DAY);
    layout.mark = Optional.of(DecimalMark.POINT);
    return Optional.of(layout);
  }

  private static boolean isDayOfMonth(FirstLines.Row row, Grid grid) {
    return HeaderLines.number(row.text(grid.indexOf("day"))) <= 31;
  }

  private static String cells(String line) {
    return line.replaceFirst("!.*", "").strip().replaceAll("\\h+", ",");
  }
}
