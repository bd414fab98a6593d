package org.solarstats.engine.station.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.solarstats.engine.run.InputException;
import org.solarstats.engine.run.Monitor;
import org.solarstats.engine.station.grid.Dialect;
import org.solarstats.engine.station.grid.FirstLines;
import org.solarstats.engine.station.grid.Grid;
import org.solarstats.engine.station.grid.RowCells;
import org.solarstats.engine.station.grid.Tokenizer;
import org.solarstats.engine.station.layout.FileLayout;
import org.solarstats.engine.station.layout.HeaderLines;
import org.solarstats.engine.station.quantity.MeasuredQuantity;
import org.solarstats.engine.station.quantity.RadiationUnit;
import org.solarstats.engine.station.quantity.UnitConversion;
import org.solarstats.engine.station.source.Source;
import org.solarstats.engine.station.time.ClockZone;
import org.solarstats.engine.station.time.TimeColumns.Part;
import org.solarstats.engine.station.time.TimeLabel;
import org.solarstats.engine.station.time.TimeStep;

/**
 * A CSV download from Open-Meteo: a table of sites, and below it a table for each time step that
 * was asked for. Radiation is the mean of the interval that ends at the stamp, or a day's MJ/m².
 * All stamps have the one offset that the site's row gives, whatever the season. "direct_radiation"
 * is on the horizontal plane, and so is not DNI.
 */
final class OpenMeteo {
  private static final Monitor SILENT = message -> {};

  /** The name of a weather model may follow a variable's. */
  private static final String MODEL =
      "(?!_(?:instant|sum|max|min|mean|clear|previous|low|mid|high|prob|hours))\\w*";

  private static final String UNIT = " \\(.*";

  /** A table's names, and the lines from its header to the next table's. */
  private record Block(List<String> names, long header, long end) {
    boolean has(String start) {
      return names.stream().anyMatch(name -> name.toLowerCase(Locale.ROOT).startsWith(start));
    }
  }

  private OpenMeteo() {}

  static Optional<FileLayout> layout(FirstLines head) {
    String site =
        String.join(HeaderLines.GAP, "latitude", "longitude", "elevation", "utc_offset_seconds");
    int labels = HeaderLines.line(head, "(location_id" + HeaderLines.GAP + ")?" + site);
    if (labels == 0) {
      return Optional.empty();
    }
    Dialect dialect =
        Stream.of(Dialect.SEMICOLON, Dialect.TAB)
            .filter(each -> head.lines().get(labels - 1).contains(each == Dialect.TAB ? "\t" : ";"))
            .findFirst()
            .orElse(Dialect.COMMA);
    List<Block> blocks = blocks(head.source(), dialect);
    return Stream.concat(
            blocks.stream().filter(block -> block.has("shortwave_radiation")), blocks.stream())
        .findFirst()
        .map(block -> layout(head, dialect, labels, block, blocks));
  }

  private static List<Block> blocks(Source source, Dialect dialect) {
    List<Block> blocks = new ArrayList<>();
    try (Tokenizer records = new Tokenizer(source, dialect, SILENT)) {
      RowCells cells = records.cells();
      while (records.next()) {
        if (cells.count() > 1
            && (cells.text(0).equalsIgnoreCase("time") || cells.text(1).equalsIgnoreCase("time"))) {
          blocks.replaceAll(b -> new Block(b.names(), b.header(), Math.min(b.end(), cells.line())));
          blocks.add(
              new Block(
                  cells.texts().stream().filter(n -> !n.isEmpty()).toList(),
                  cells.line(),
                  Long.MAX_VALUE));
        }
      }
    }
    // The current conditions are a table of one row.
    return blocks.stream().filter(block -> block.end() - block.header() > 3).toList();
  }

  private static FileLayout layout(
      FirstLines head, Dialect dialect, int labels, Block block, List<Block> blocks) {
    Grid grid =
        RewrittenGrid.of(
            head,
            dialect,
            block.names(),
            block.header() + 1,
            () -> (line, number) -> number < block.end() ? line : "");
    FileLayout layout = new FileLayout("Open-Meteo", grid);
    boolean daily =
        ColumnPatterns.column(grid, "\\w+_(sum|max|min|mean)\\w*" + UNIT, "daylight_.*") >= 0
            || (block.header() < head.lines().size()
                && head.lines().get((int) block.header()).matches("[^T:]*\\d-\\d\\d-\\d[^T:]*"));
    if (daily) {
      takeDays(layout);
    } else {
      takeHours(layout);
    }
    layout.time.with(Part.STAMP, grid.indexOf("time"));
    layout.stationColumn = grid.indexOf("location_id");
    takeSites(layout, head, dialect, labels);
    if (blocks.size() > 1) {
      layout.remarks.add(
          "The file holds tables of several time steps. Only the one that begins in %s is read."
              .formatted(head.source().place(block.header())));
    }
    return layout;
  }

  private static void takeDays(FileLayout layout) {
    layout.with(MeasuredQuantity.GHI, name(layout, "shortwave_radiation_sum"), RadiationUnit.MJ);
    takeTemperature(layout, MeasuredQuantity.T_MAX, "temperature_2m_max");
    takeTemperature(layout, MeasuredQuantity.T_MIN, "temperature_2m_min");
    takeWeather(layout, "_mean", "_sum");
    layout.label = Optional.of(TimeLabel.START);
    layout.interval = Optional.of(TimeStep.DAY);
  }

  private static void takeHours(FileLayout layout) {
    boolean instants =
        name(layout, "shortwave_radiation").isEmpty()
            && !name(layout, "shortwave_radiation_instant").isEmpty();
    String kind = instants ? "_instant" : "";
    layout
        .with(MeasuredQuantity.GHI, name(layout, "shortwave_radiation" + kind), RadiationUnit.W)
        .with(
            MeasuredQuantity.DNI, name(layout, "direct_normal_irradiance" + kind), RadiationUnit.W)
        .with(MeasuredQuantity.DHI, name(layout, "diffuse_radiation" + kind), RadiationUnit.W);
    takeWeather(layout, "", "");
    layout.label = Optional.of(instants ? TimeLabel.INSTANT : TimeLabel.END);
  }

  private static void takeWeather(FileLayout layout, String mean, String sum) {
    takeTemperature(layout, MeasuredQuantity.T_MEAN, "temperature_2m" + mean);
    String rain = name(layout, "precipitation" + sum);
    layout
        .with(MeasuredQuantity.SUNSHINE, name(layout, "sunshine_duration"), UnitConversion.SECONDS)
        .with(
            MeasuredQuantity.CLOUD,
            name(layout, "cloud_?cover" + mean),
            UnitConversion.PERCENT_OF_SKY)
        .with(
            MeasuredQuantity.HUMIDITY,
            name(layout, "relative_?humidity_2m" + mean),
            UnitConversion.PERCENT)
        .with(
            MeasuredQuantity.PRECIPITATION,
            rain,
            rain.contains("inch") ? UnitConversion.INCHES : UnitConversion.MILLIMETRES)
        // Missing values are written as NaN, and 9999 s of sunshine is an ordinary value.
        .missing(-999);
  }

  private static void takeTemperature(
      FileLayout layout, MeasuredQuantity quantity, String variable) {
    String name = name(layout, variable);
    layout.with(
        quantity, name, name.endsWith("F)") ? UnitConversion.FAHRENHEIT : UnitConversion.CELSIUS);
  }

  private static String name(FileLayout layout, String variable) {
    return ColumnPatterns.name(layout.grid, variable + UNIT, variable + MODEL + UNIT);
  }

  private static void takeSites(FileLayout layout, FirstLines head, Dialect dialect, int labels) {
    int first = layout.stationColumn + 1;
    List<FirstLines.Row> sites =
        head.rows(dialect).stream()
            .filter(row -> row.line() > labels)
            .takeWhile(row -> row.kind(0) != FirstLines.Kind.TEXT)
            .filter(row -> row.values() > 2)
            .toList();
    for (FirstLines.Row site : sites) {
      FileLayout.Place place = HeaderLines.place(site, -1, first, first + 1, first + 2);
      if (first == 0) {
        layout.place = place;
      } else {
        layout.places.put(site.text(0), place);
      }
    }
    List<Double> offsets =
        sites.stream().map(site -> HeaderLines.number(site.text(first + 3))).distinct().toList();
    if (offsets.size() == 1) {
      layout.zone = ClockZone.Civil.ofHours(offsets.get(0) / 3600);
    } else if (offsets.size() > 1 && layout.interval.isEmpty()) {
      throw new InputException(
          "The sites of %s are in different time zones. Download the data again in GMT, or one site at a time."
              .formatted(head.source().name()));
    }
  }
}
