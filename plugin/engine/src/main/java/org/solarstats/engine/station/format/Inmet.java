package org.solarstats.engine.station.format;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.solarstats.engine.station.grid.FirstLines;
import org.solarstats.engine.station.grid.Grid;
import org.solarstats.engine.station.layout.ColumnName;
import org.solarstats.engine.station.layout.FileLayout;
import org.solarstats.engine.station.layout.HeaderLines;
import org.solarstats.engine.station.quantity.MeasuredQuantity;
import org.solarstats.engine.station.quantity.QuantityColumn;
import org.solarstats.engine.station.quantity.RadiationUnit;
import org.solarstats.engine.station.time.ClockZone;
import org.solarstats.engine.station.time.TimeColumns.Part;
import org.solarstats.engine.station.time.TimeLabel;
import org.solarstats.engine.station.time.TimeStep;

/**
 * An automatic station of Brazil's Instituto Nacional de Meteorologia: kJ/m² in the hour that ends
 * at the stamp, in UTC. Radiation is empty at night, and −9999 is missing. The spelling of the
 * names and the dates changed in 2019.
 */
final class Inmet {
  /** The letters that begin a name. Some files have lost those with accents. */
  private static final Map<MeasuredQuantity, String> NAMES =
      Map.of(
          MeasuredQuantity.GHI,
          "radiacaoglobal",
          MeasuredQuantity.T_MEAN,
          "temperaturadoarbulboseco",
          MeasuredQuantity.T_MAX,
          "temperaturama?xima",
          MeasuredQuantity.T_MIN,
          "temperaturami?nima",
          MeasuredQuantity.HUMIDITY,
          "umidaderelativadoar",
          MeasuredQuantity.PRECIPITATION,
          "precipita");

  private Inmet() {}

  static Optional<FileLayout> layout(FirstLines head) {
    return HeaderLines.line(head, "(CODIGO \\(WMO\\)|Codigo Estacao):") == 0
        ? Optional.empty()
        : HeaderLines.table(head, "Data[^;,\\t]*" + HeaderLines.GAP + "Hora\\b").map(Inmet::layout);
  }

  private static FileLayout layout(Grid grid) {
    FileLayout layout = new FileLayout("INMET", grid).stamped(ClockZone.UTC, TimeLabel.END);
    List<ColumnName> headings = ColumnName.allOf(grid);
    NAMES.forEach(
        (quantity, start) -> {
          for (int column = 0; column < headings.size(); column++) {
            if (headings.get(column).name().matches(start + ".*")) {
              QuantityColumn channel = QuantityColumn.of(quantity, column);
              layout.channels.putIfAbsent(
                  quantity, quantity.isRadiation() ? channel.in(RadiationUnit.KJ) : channel);
            }
          }
        });
    layout.place =
        new FileLayout.Place(
            HeaderLines.find(grid, "^\"?(?:ESTA.{1,4}O|Nome):[\\h;,\"]*([^;,\"\\t]+)")
                .map(name -> name.group(1).strip())
                .orElse(""),
            HeaderLines.numberAfter(grid, "LATITUDE:\"?[\\h;]"),
            HeaderLines.numberAfter(grid, "LONGITUDE:\"?[\\h;]"),
            HeaderLines.numberAfter(grid, "ALTITUDE:\"?[\\h;]"));
    boolean numbers =
        grid.sample().stream().limit(1).anyMatch(row -> row.kind(1) == FirstLines.Kind.NUMBER);
    layout.time.with(Part.STAMP, 0).with(numbers ? Part.HHMM : Part.CLOCK, 1);
    layout.interval = Optional.of(TimeStep.HOUR);
    layout.remarks.add(
        "INMET leaves the radiation empty at night. These values remain missing and are not replaced by 0.");
    return layout;
  }
}
