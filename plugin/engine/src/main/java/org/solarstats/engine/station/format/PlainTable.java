package org.solarstats.engine.station.format;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.stream.IntStream;
import org.solarstats.engine.run.InputException;
import org.solarstats.engine.settings.Settings;
import org.solarstats.engine.station.grid.FirstLines;
import org.solarstats.engine.station.grid.Grid;
import org.solarstats.engine.station.grid.GridFinder;
import org.solarstats.engine.station.grid.RowCells;
import org.solarstats.engine.station.layout.ColumnName;
import org.solarstats.engine.station.layout.Coordinate;
import org.solarstats.engine.station.layout.FileLayout;
import org.solarstats.engine.station.layout.HeaderLines;
import org.solarstats.engine.station.layout.ReaderSettings;
import org.solarstats.engine.station.layout.TimeColumnDetector;
import org.solarstats.engine.station.quantity.MeasuredQuantity;
import org.solarstats.engine.table.Names;

/** A table of no known network, our own station table included: its names say what it holds. */
public final class PlainTable {
  private static final String STATION = "(station|site|stn|estacao|estacion)(name|id|code)?";
  private static final String UNIT_OF_SITE =
      "\\h*(?:[(\\[](?:m|°[NE]?|deg\\w*|decimal degrees)[)\\]])?";

  private PlainTable() {}

  static FileLayout layout(FirstLines head, Settings settings) {
    Grid grid =
        GridFinder.find(
            head,
            settings.get(ReaderSettings.DELIMITER),
            settings.get(ReaderSettings.HEADER_LINE),
            PlainTable::isUsualName);
    List<ColumnName> headings = ColumnName.allOf(grid);
    FileLayout layout = new FileLayout("table", grid);
    layout.stationColumn = column(headings, STATION);
    layout.intervalColumn = grid.indexOf(Names.INTERVAL);
    for (Coordinate coordinate : Coordinate.values()) {
      int column = column(headings, coordinate.usualNames());
      // Without a latitude beside it, an elevation or altitude may be the sun's.
      if (column >= 0 && (coordinate != Coordinate.ALTITUDE || !layout.siteColumns.isEmpty())) {
        layout.siteColumns.put(coordinate, column);
      }
    }
    layout.place = placeAbove(grid);
    new TimeColumnDetector(grid, headings).find().ifPresent(time -> layout.time = time);
    takeByName(layout, headings, settings, column -> true);
    return layout;
  }

  /**
   * Gives each quantity the one column that has a usual name for it, unless a setting names one.
   */
  static void takeByName(
      FileLayout layout, List<ColumnName> headings, Settings settings, IntPredicate usable) {
    layout.unitsInHeadings = true;
    for (MeasuredQuantity quantity : MeasuredQuantity.values()) {
      if (!settings.get(ReaderSettings.columnOf(quantity)).isEmpty()) {
        continue;
      }
      IntPredicate free = usable.and(column -> !layout.uses(column));
      List<Integer> found = columns(headings, free.and(c -> headings.get(c).names(quantity)));
      if (found.isEmpty() && quantity == MeasuredQuantity.GHI) {
        found = columns(headings, free.and(c -> headings.get(c).namesRadiation()));
      }
      List<String> names = found.stream().map(layout.grid.names()::get).toList();
      if (names.contains(quantity.column())
          && names.stream().noneMatch(n -> n.contains("(column "))) {
        found = List.of(layout.grid.indexOf(quantity.column()));
      }
      if (found.size() == 1) {
        layout.channels.put(quantity, headings.get(found.get(0)).channel(quantity, found.get(0)));
      } else if (found.size() > 1) {
        String doubt =
            "In %s, each of %s may be %s. Choose one with %s."
                .formatted(
                    layout.source().name(),
                    listed(names),
                    quantity.column(),
                    ReaderSettings.columnOf(quantity));
        if (quantity.isRadiation()) {
          throw new InputException(doubt);
        }
        layout.remarks.add(doubt);
      }
    }
  }

  /** Names in quotes, and no more than a message can hold. */
  public static String listed(List<String> names) {
    int most = 30;
    return String.join(", ", names.stream().limit(most).map(RowCells::shown).toList())
        + (names.size() > most ? " and " + (names.size() - most) + " more" : "");
  }

  private static boolean isUsualName(String text) {
    ColumnName heading = new ColumnName(text, "");
    return TimeColumnDetector.isUsualName(heading)
        || Arrays.stream(MeasuredQuantity.values()).anyMatch(heading::names);
  }

  private static List<Integer> columns(List<ColumnName> headings, IntPredicate wanted) {
    return IntStream.range(0, headings.size()).filter(wanted).boxed().toList();
  }

  private static int column(List<ColumnName> headings, String names) {
    List<Integer> found = columns(headings, c -> headings.get(c).name().matches(names));
    return found.isEmpty() ? -1 : found.get(0);
  }

  /** Title rows such as "Latitude: 52.1 N" count if they give both angles in decimal degrees. */
  private static FileLayout.Place placeAbove(Grid grid) {
    double latitude = degrees(grid, "lat(?:itude)?");
    double longitude = degrees(grid, "lon(?:g|gitude)?");
    if (Double.isNaN(latitude + longitude)) {
      return FileLayout.Place.UNKNOWN;
    }
    String metres = "\\b(?:altitude|elevation)" + UNIT_OF_SITE + "(?!.*\\b(?:ft|feet)\\b)";
    return new FileLayout.Place("", latitude, longitude, HeaderLines.numberAfter(grid, metres));
  }

  private static double degrees(Grid grid, String label) {
    Optional<Matcher> found =
        HeaderLines.find(
            grid,
            "\\b"
                + label
                + UNIT_OF_SITE
                + "[\\h:=,;\"]+([-+−]?\\d++[.,]\\d++|[-+−]?\\d++(?![.,]\\d))"
                + "[\\h°º,;\"]*+(?:(N|S|E|W|north|south|east|west)\\b|$|(?=lon|lat|alt|elev))");
    if (found.isEmpty()) {
      return Double.NaN;
    }
    double value = HeaderLines.number(found.get().group(1));
    String side = found.get().group(2);
    return side != null && side.matches("(?i)[sw].*") ? -Math.abs(value) : value;
  }
}
