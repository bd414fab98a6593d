package org.solarstats.engine.station;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.solarstats.engine.station.TimeColumns.Part;
import org.solarstats.engine.station.text.Grid;
import org.solarstats.engine.station.text.Head;

/**
 * An automatic station of Brazil's Instituto Nacional de Meteorologia: kJ/m² in the hour that ends
 * at the stamp, in UTC. Radiation is empty at night, and −9999 is missing. The spelling of the
 * names and the dates changed in 2019.
 */
final class Inmet {
  /** The letters that begin a name. Some files have lost those with accents. */
  private static final Map<Quantity, String> NAMES =
      Map.of(
          Quantity.GHI, "radiacaoglobal",
          Quantity.T_MEAN, "temperaturadoarbulboseco",
          Quantity.T_MAX, "temperaturama?xima",
          Quantity.T_MIN, "temperaturami?nima");

  private Inmet() {}

  static Optional<Layout> layout(Head head) {
    return Headers.line(head, "(CODIGO \\(WMO\\)|Codigo Estacao):") == 0
        ? Optional.empty()
        : Headers.table(head, "Data[^;,\\t]*" + Headers.GAP + "Hora\\b").map(Inmet::layout);
  }

  private static Layout layout(Grid grid) {
    Layout layout = new Layout("INMET", grid).stamped(Zone.UTC, TimeLabel.END);
    List<Heading> headings = Heading.allOf(grid);
    NAMES.forEach(
        (quantity, start) -> {
          for (int column = 0; column < headings.size(); column++) {
            if (headings.get(column).name().matches(start + ".*")) {
              Channel channel = Channel.of(quantity, column);
              layout.channels.putIfAbsent(
                  quantity, quantity.isRadiation() ? channel.in(RadiationUnit.KJ) : channel);
            }
          }
        });
    layout.place =
        new Layout.Place(
            Headers.find(grid, "^\"?(?:ESTA.{1,4}O|Nome):[\\h;,\"]*([^;,\"\\t]+)")
                .map(name -> name.group(1).strip())
                .orElse(""),
            Headers.numberAfter(grid, "LATITUDE:\"?[\\h;]"),
            Headers.numberAfter(grid, "LONGITUDE:\"?[\\h;]"),
            Headers.numberAfter(grid, "ALTITUDE:\"?[\\h;]"));
    boolean numbers =
        grid.sample().stream().limit(1).anyMatch(row -> row.kind(1) == Head.Kind.NUMBER);
    layout.time.with(Part.STAMP, 0).with(numbers ? Part.HHMM : Part.CLOCK, 1);
    layout.interval = Optional.of(Interval.HOUR);
    layout.remarks.add(
        "INMET leaves radiation empty at night. It stays missing, and is not made 0.");
    return layout;
  }
}
