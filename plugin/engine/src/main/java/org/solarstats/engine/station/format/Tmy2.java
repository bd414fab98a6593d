package org.solarstats.engine.station.format;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.solarstats.engine.station.grid.Dialect;
import org.solarstats.engine.station.grid.FirstLines;
import org.solarstats.engine.station.grid.Grid;
import org.solarstats.engine.station.layout.FileLayout;
import org.solarstats.engine.station.layout.HeaderLines;
import org.solarstats.engine.station.quantity.MeasuredQuantity;
import org.solarstats.engine.station.quantity.RadiationUnit;
import org.solarstats.engine.station.quantity.UnitConversion;
import org.solarstats.engine.station.source.Source;
import org.solarstats.engine.station.time.TimeColumns.Part;
import org.solarstats.engine.station.time.TimeLabel;

/**
 * NREL's typical meteorological year, second edition, in fixed columns. Radiation is the Wh/m² of
 * the hour that ends at the stamp, in local standard time. Nines are missing.
 */
final class Tmy2 {
  /** Number, city, state, zone, latitude and longitude in degrees and minutes, and elevation. */
  private static final Pattern SITE =
      Pattern.compile(
          "\\h*\\d{5}\\h+(.{1,30}?)\\h+(?:\\w\\w\\h+)?(-?\\d{1,2})\\h+([NS])\\h*(\\d+)\\h+(\\d+)"
              + "\\h+([EW])\\h*(\\d+)\\h+(\\d+)\\h+(-?\\d+)\\h*");

  /** A field's name and its positions in the line, counted from 1 as in the user's manual. */
  private record Position(String name, int first, int last) {}

  private static final List<Position> FIELDS =
      List.of(
          new Position("year", 2, 3),
          new Position("month", 4, 5),
          new Position("day", 6, 7),
          new Position("hour", 8, 9),
          new Position("global horizontal", 18, 21),
          new Position("direct normal", 24, 27),
          new Position("diffuse horizontal", 30, 33),
          new Position("total sky cover", 60, 61),
          new Position("dry bulb", 68, 71),
          new Position("relative humidity", 80, 82));

  private Tmy2() {}

  static Optional<FileLayout> layout(FirstLines head) {
    int line = HeaderLines.line(head, SITE.pattern() + "$");
    Matcher site = SITE.matcher(line == 0 ? "" : head.lines().get(line - 1));
    Optional<String> first = head.lines().stream().skip(line).filter(l -> !l.isBlank()).findFirst();
    if (!site.matches() || first.filter(row -> row.matches(" ?\\d{20}.{12,}")).isEmpty()) {
      return Optional.empty();
    }
    int length = first.get().strip().length() + 1;
    List<Position> fields = FIELDS.stream().filter(field -> field.last() <= length).toList();
    Grid grid =
        RewrittenGrid.of(
            head,
            Dialect.COMMA,
            fields.stream().map(Position::name).toList(),
            line + 1,
            () -> (text, number) -> row(head.source(), " " + text.strip(), number, length, fields));
    FirstLines.Row zone = new FirstLines.Row(line, List.of(site.group(2)), List.of());
    FileLayout layout =
        new FileLayout("TMY2", grid)
            .stamped(HeaderLines.zone(head.source(), zone, 0), TimeLabel.END)
            .with(MeasuredQuantity.GHI, "global horizontal", RadiationUnit.WH)
            .with(MeasuredQuantity.DNI, "direct normal", RadiationUnit.WH)
            .with(MeasuredQuantity.DHI, "diffuse horizontal", RadiationUnit.WH)
            .with(MeasuredQuantity.T_MEAN, "dry bulb", UnitConversion.TENTHS_OF_CELSIUS)
            .missing(9999)
            .with(MeasuredQuantity.HUMIDITY, "relative humidity", UnitConversion.PERCENT);
    Epw.takeSkyCover(layout);
    layout.place =
        new FileLayout.Place(
            site.group(1), angle(site, 3), angle(site, 6), HeaderLines.number(site.group(9)));
    layout.time.with(Part.YEAR, 0).with(Part.MONTH, 1).with(Part.DAY, 2).with(Part.HOUR, 3);
    return Optional.of(Tmy3.typicalYear(layout));
  }

  private static double angle(Matcher site, int side) {
    double degrees =
        HeaderLines.number(site.group(side + 1)) + HeaderLines.number(site.group(side + 2)) / 60;
    return Math.rint(degrees * 1e4) / (site.group(side).matches("[SW]") ? -1e4 : 1e4);
  }

  private static String row(
      Source source, String line, long number, int length, List<Position> fields) {
    if (line.length() < 2 || !Character.isDigit(line.charAt(1))) {
      return "";
    } else if (line.length() != length) {
      throw source.fault(
          number,
          "the row is not as long as the first one, so the file is truncated or corrupt. Download it again.");
    }
    return fields.stream()
        .map(field -> line.substring(field.first() - 1, field.last()))
        .collect(Collectors.joining(","));
  }
}
