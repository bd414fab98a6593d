package org.solarstats.engine.station;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import org.solarstats.engine.run.InputException;
import org.solarstats.engine.station.TimeColumns.Part;
import org.solarstats.engine.station.text.Grid;
import org.solarstats.engine.station.text.Head;
import org.solarstats.engine.station.text.NoTable;
import org.solarstats.engine.station.text.Stamp;

/**
 * Daily or hourly CSV from NASA POWER. The header gives each parameter's unit, which depends on the
 * community that was chosen, and says whether time is UTC or "local solar", which is the whole
 * hours of the longitude's 15° band. An hour is stamped at its start. −999 is missing.
 */
final class NasaPower {
  private static final Map<Quantity, String> RADIATION =
      Map.of(
          Quantity.GHI, "ALLSKY_SFC_SW_DWN",
          Quantity.DNI, "ALLSKY_SFC_SW_DNI",
          Quantity.DHI, "ALLSKY_SFC_SW_DIFF");

  private NasaPower() {}

  static Optional<Layout> layout(Head head) {
    if (Headers.line(head, "'?-BEGIN HEADER-") == 0) {
      return Optional.empty();
    }
    String site = "(LAT" + Headers.GAP + "LON" + Headers.GAP + ")?";
    Grid grid =
        Headers.table(head, site + "YEAR" + Headers.GAP + "(MO|DOY)" + Headers.GAP)
            .orElseThrow(
                () ->
                    new NoTable(
                        head.source().name()
                            + " is from NASA POWER, but holds no daily or hourly rows. Download those as CSV."));
    boolean hourly = grid.indexOf("HR") >= 0;
    Layout layout =
        new Layout("NASA POWER", grid)
            .stamped(
                Headers.find(grid, "\\bin UTC\\b").isPresent() ? Zone.UTC : Zone.Solar.NAUTICAL,
                TimeLabel.START)
            .with(Quantity.T_MAX, "T2M_MAX", Scale.CELSIUS)
            .with(Quantity.T_MIN, "T2M_MIN", Scale.CELSIUS)
            .with(Quantity.T_MEAN, "T2M", Scale.CELSIUS);
    RADIATION.forEach(
        (quantity, name) -> {
          if (grid.indexOf(name) >= 0) {
            layout.with(quantity, name, unit(grid, name));
          }
        });
    layout.missing(-999, -99);
    layout.place =
        new Layout.Place(
            "",
            Headers.numberAfter(grid, "Location:.*latitude"),
            Headers.numberAfter(grid, "Location:.*longitude"),
            Headers.numberAfter(grid, "elevation.*region"));
    if (grid.indexOf("LAT") >= 0) {
      layout.siteColumns.putAll(Map.of(Coordinate.LATITUDE, 0, Coordinate.LONGITUDE, 1));
    }
    layout
        .time
        .with(Part.YEAR, grid.indexOf("YEAR"))
        .with(Part.MONTH, grid.indexOf("MO"))
        .with(Part.DAY, grid.indexOf("DY"))
        .with(Part.DAY_OF_YEAR, grid.indexOf("DOY"))
        .with(Part.HOUR, grid.indexOf("HR"));
    layout.interval = Optional.of(hourly ? Interval.HOUR : Interval.DAY);
    layout.ending =
        Headers.find(grid, "through (\\d\\d)/(\\d\\d)/(\\d{4})").flatMap(NasaPower::ending);
    if (hourly && Headers.find(grid, "\\bin (UTC|LST)\\b").isEmpty()) {
      layout.zone = Optional.empty();
    }
    return Optional.of(layout);
  }

  private static RadiationUnit unit(Grid grid, String name) {
    return Headers.find(grid, "^\"?" + name + "\\b.*\\(([^()]+)\\)")
        .flatMap(found -> Heading.unitIn(found.group(1).replaceFirst("/(hr|hour)$", "")))
        .orElseThrow(
            () ->
                new InputException(
                    "The header of %s gives no known unit for %s. Download the file again."
                        .formatted(grid.head().source().name(), name)));
  }

  private static Optional<Layout.Ending> ending(Matcher date) {
    Stamp last = new Stamp();
    return last.setDate(
            Integer.parseInt(date.group(3)),
            Integer.parseInt(date.group(1)),
            Integer.parseInt(date.group(2)))
        ? Optional.of(
            new Layout.Ending(
                "the last day that its header names",
                (inYear, latest, footer) -> latest >= last.shown()))
        : Optional.empty();
  }
}
