package org.solarstats.engine.station;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.solarstats.engine.settings.Settings;
import org.solarstats.engine.station.TimeColumns.Part;
import org.solarstats.engine.station.text.Grid;
import org.solarstats.engine.station.text.Head;

/**
 * A Campbell Scientific logger's table: lines for the logger, the names, the units and each field's
 * processing. A record is stamped as its interval ends, on a clock that the file does not name.
 * NAN, INF and ±7999 are missing.
 */
final class Toa5 {
  private Toa5() {}

  static Optional<Layout> layout(Head head, Settings settings) {
    int first = Headers.line(head, "TOA5" + Headers.GAP);
    return first == 0
        ? Optional.empty()
        : Headers.table(head, "(TIMESTAMP|TMSTAMP)" + Headers.GAP)
            .map(found -> layout(found, first, settings));
  }

  private static Layout layout(Grid found, int first, Settings settings) {
    List<Head.Row> described =
        found.head().rows(found.dialect()).stream()
            .filter(row -> row.line() > found.headerLine())
            .limit(2)
            .takeWhile(row -> row.values() == 0)
            .toList();
    Head.Row units = Headers.row(found, described.isEmpty() ? 0 : described.get(0).line());
    Head.Row processing = Headers.row(found, described.size() < 2 ? 0 : described.get(1).line());
    List<String> names = found.names();
    Grid grid =
        new Grid(
            found.head(),
            found.dialect(),
            names,
            IntStream.range(0, names.size()).mapToObj(units::text).toList(),
            found.headerLine(),
            Math.max(found.headerLine(), Math.max(units.line(), processing.line())) + 1);
    Layout layout = new Layout("Campbell TOA5", grid);
    layout.place = Headers.place(Headers.row(grid, first), 1, -1, -1, -1);
    layout.time.with(Part.STAMP, 0);
    layout.datesAreMidnights = true;
    List<Heading> headings = new ArrayList<>();
    List<String> kinds = new ArrayList<>();
    for (int c = 0; c < names.size(); c++) {
      kinds.add(processing.text(c).toLowerCase(Locale.ROOT));
      // The names that Campbell's program generator gives.
      String name =
          names
              .get(c)
              .replaceFirst("^Slr", "solar radiation ")
              .replaceFirst("^AirT[CF]", "air temp");
      headings.add(new Heading(name, units.text(c)));
    }
    boolean sampled = !kinds.contains("avg") && !kinds.contains("tot") && !kinds.contains("max");
    boolean averaged =
        IntStream.range(0, names.size())
            .anyMatch(
                c ->
                    (headings.get(c).names(Quantity.GHI) || headings.get(c).namesRadiation())
                        && kinds.get(c).equals("avg")
                        && !isEnergy(headings.get(c)));
    PlainTable.takeByName(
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
                  !isRadiation(headings.get(c)) && !headings.get(c).names(Quantity.T_MEAN);
              default -> sampled;
            });
    layout.label = Optional.of(sampled ? TimeLabel.INSTANT : TimeLabel.END);
    layout.channels.replaceAll((quantity, channel) -> channel.missing(channel.codes().and(7999)));
    if (layout.channels.keySet().stream().noneMatch(Quantity::isRadiation)) {
      layout.remarks.add(
          "No field is known to be a mean or a total of horizontal radiation. Maxima, and samples among means, are not taken.");
    }
    return layout;
  }

  private static boolean isRadiation(Heading heading) {
    return heading.channel(Quantity.GHI, 0).unit().isPresent();
  }

  private static boolean isEnergy(Heading heading) {
    return heading.channel(Quantity.GHI, 0).unit().filter(RadiationUnit::isTotal).isPresent();
  }
}
