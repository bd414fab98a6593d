package org.solarstats.engine.station.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.solarstats.engine.settings.Settings;
import org.solarstats.engine.station.grid.FirstLines;
import org.solarstats.engine.station.grid.Grid;
import org.solarstats.engine.station.layout.ColumnName;
import org.solarstats.engine.station.layout.FileLayout;
import org.solarstats.engine.station.layout.HeaderLines;
import org.solarstats.engine.station.layout.QuantityDetector;
import org.solarstats.engine.station.quantity.MeasuredQuantity;
import org.solarstats.engine.station.quantity.RadiationUnit;
import org.solarstats.engine.station.time.TimeColumns.Part;
import org.solarstats.engine.station.time.TimeLabel;

/**
 * A Campbell Scientific logger's table: lines for the logger, the names, the units and each field's
 * processing. A record is stamped as its interval ends, on a clock that the file does not name.
 * NAN, INF and ±7999 are missing.
 */
final class Toa5 {
  private Toa5() {}

  static Optional<FileLayout> layout(FirstLines head, Settings settings) {
    int first = HeaderLines.line(head, "TOA5" + HeaderLines.GAP);
    return first == 0
        ? Optional.empty()
        : HeaderLines.table(head, "(TIMESTAMP|TMSTAMP)" + HeaderLines.GAP)
            .map(found -> layout(found, first, settings));
  }

  private static FileLayout layout(Grid found, int first, Settings settings) {
    List<FirstLines.Row> described =
        found.head().rows(found.dialect()).stream()
            .filter(row -> row.line() > found.headerLine())
            .limit(2)
            .takeWhile(row -> row.values() == 0)
            .toList();
    FirstLines.Row units =
        HeaderLines.row(found, described.isEmpty() ? 0 : described.get(0).line());
    FirstLines.Row processing =
        HeaderLines.row(found, described.size() < 2 ? 0 : described.get(1).line());
    List<String> names = found.names();
    Grid grid =
        new Grid(
            found.head(),
            found.dialect(),
            names,
            IntStream.range(0, names.size()).mapToObj(units::text).toList(),
            found.headerLine(),
            Math.max(found.headerLine(), Math.max(units.line(), processing.line())) + 1);
    FileLayout layout = new FileLayout("Campbell TOA5", grid);
    layout.place = HeaderLines.place(HeaderLines.row(grid, first), 1, -1, -1, -1);
    layout.time.with(Part.STAMP, 0);
    layout.datesAreMidnights = true;
    List<ColumnName> headings = new ArrayList<>();
    List<String> kinds = new ArrayList<>();
    for (int c = 0; c < names.size(); c++) {
      kinds.add(processing.text(c).toLowerCase(Locale.ROOT));
      // The names that Campbell's program generator gives.
      String name =
          names
              .get(c)
              .replaceFirst("^Slr(FD|TF)?", "solar radiation ")
              .replaceFirst("^AirT[CF]", "air temp");
      headings.add(new ColumnName(name, units.text(c)));
    }
    boolean sampled = !kinds.contains("avg") && !kinds.contains("tot") && !kinds.contains("max");
    boolean averaged =
        IntStream.range(0, names.size())
            .anyMatch(
                c ->
                    (headings.get(c).names(MeasuredQuantity.GHI)
                            || headings.get(c).namesRadiation())
                        && kinds.get(c).equals("avg")
                        && !isEnergy(headings.get(c)));
    QuantityDetector.assign(
        layout,
        headings,
        settings,
        c ->
            switch (kinds.get(c)) {
              case "avg" -> !isEnergy(headings.get(c));
              // A sum of W/m² over the scans is no energy. Beside a mean, a total only repeats it.
              case "tot" ->
                  isRadiation(headings.get(c)) ? isEnergy(headings.get(c)) && !averaged : true;
              case "max", "min" ->
                  !isRadiation(headings.get(c)) && !headings.get(c).names(MeasuredQuantity.T_MEAN);
              default -> sampled;
            });
    layout.label = Optional.of(sampled ? TimeLabel.INSTANT : TimeLabel.END);
    layout.channels.replaceAll((quantity, channel) -> channel.missing(channel.codes().and(7999)));
    if (layout.channels.keySet().stream().noneMatch(MeasuredQuantity::isRadiation)) {
      layout.remarks.add(
          "No column was recognised as a mean or a total of horizontal radiation. Maxima are not used, and samples are used only in a table that holds no means.");
    }
    return layout;
  }

  private static boolean isRadiation(ColumnName heading) {
    return heading.channel(MeasuredQuantity.GHI, 0).unit().isPresent();
  }

  private static boolean isEnergy(ColumnName heading) {
    return heading
        .channel(MeasuredQuantity.GHI, 0)
        .unit()
        .filter(RadiationUnit::isTotal)
        .isPresent();
  }
}
