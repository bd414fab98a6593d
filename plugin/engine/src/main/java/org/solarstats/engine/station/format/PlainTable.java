package org.solarstats.engine.station.format;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.solarstats.engine.settings.Settings;
import org.solarstats.engine.station.grid.Dialect;
import org.solarstats.engine.station.grid.FirstLines;
import org.solarstats.engine.station.grid.Grid;
import org.solarstats.engine.station.grid.GridFinder;
import org.solarstats.engine.station.grid.HeadingRows;
import org.solarstats.engine.station.layout.ColumnName;
import org.solarstats.engine.station.layout.Coordinate;
import org.solarstats.engine.station.layout.FileLayout;
import org.solarstats.engine.station.layout.QuantityDetector;
import org.solarstats.engine.station.layout.RadiationUnitText;
import org.solarstats.engine.station.layout.Reshaping;
import org.solarstats.engine.station.layout.SiteAboveTable;
import org.solarstats.engine.station.layout.TimeColumnDetector;
import org.solarstats.engine.table.Names;

/** A table of no known network, our own station table included: its names say what it holds. */
public final class PlainTable {
  private PlainTable() {}

  static FileLayout layout(
      FirstLines head, Settings settings, Optional<Dialect> dialect, OptionalInt headerLine) {
    Grid grid = GridFinder.find(head, dialect, headerLine, ColumnName::isKnown);
    FileLayout rows =
        inRows(
            HeadingRows.join(
                grid,
                text ->
                    new ColumnName(text, "").namesAny()
                        || RadiationUnitText.within(text).isPresent()),
            "table",
            settings);
    return Reshaping.of(rows, settings)
        .map(
            reshaped -> {
              FileLayout layout = inRows(reshaped.grid(), reshaped.description(), settings);
              layout.shape = reshaped.shape();
              layout.remarks.addAll(reshaped.remarks());
              NasaPower.takeDailyRate(layout);
              return layout;
            })
        .orElse(rows);
  }

  private static FileLayout inRows(Grid grid, String format, Settings settings) {
    List<ColumnName> headings = ColumnName.allOf(grid);
    FileLayout layout = new FileLayout(format, grid);
    layout.stationColumn = column(headings, ColumnName::namesStation);
    layout.intervalColumn = grid.indexOf(Names.INTERVAL);
    for (Coordinate coordinate : Coordinate.values()) {
      int column = column(headings, heading -> coordinate.isNamed(heading.name()));
      // Without a latitude beside it, an elevation or altitude may be the sun's.
      if (column >= 0 && (coordinate != Coordinate.ALTITUDE || !layout.siteColumns.isEmpty())) {
        layout.siteColumns.put(coordinate, column);
      }
    }
    layout.place = SiteAboveTable.of(grid);
    new TimeColumnDetector(grid, headings).find().ifPresent(time -> layout.time = time);
    QuantityDetector.assign(layout, headings, settings, column -> true);
    return layout;
  }

  private static int column(List<ColumnName> headings, Predicate<ColumnName> wanted) {
    return IntStream.range(0, headings.size())
        .filter(c -> wanted.test(headings.get(c)))
        .findFirst()
        .orElse(-1);
  }
}
