package org.solarstats.engine.station.format;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.solarstats.engine.settings.Settings;
import org.solarstats.engine.station.grid.Dialect;
import org.solarstats.engine.station.grid.FirstLines;
import org.solarstats.engine.station.layout.ColumnAssignment;
import org.solarstats.engine.station.layout.ColumnName;
import org.solarstats.engine.station.layout.FileLayout;
import org.solarstats.engine.station.layout.QuantityDetector;
import org.solarstats.engine.station.layout.ReaderSettings;
import org.solarstats.engine.station.source.Source;
import org.solarstats.engine.station.time.AnyTimestamp;

/** Finds a source's format, and lets the settings for columns overrule it. */
public final class Formats {

  private Formats() {}

  /**
   * The layout of a file or a sheet.
   *
   * @param listed the stations that earlier sources list, to which this one may add
   * @throws NoTableException if it is no table at all
   */
  public static FileLayout of(
      Source source, Settings settings, Map<String, FileLayout.Place> listed) {
    int skipped = settings.get(ReaderSettings.SKIP_LINES);
    OptionalInt headerLine = settings.get(ReaderSettings.HEADER_LINE);
    FirstLines head = head(source, settings, skipped);
    listed.putAll(Dwd.places(head));
    boolean ordinary = headerLine.isPresent() || skipped > 0;
    FileLayout layout =
        (ordinary ? Optional.<FileLayout>empty() : NetworkFormats.layout(head, settings))
            .orElseGet(
                () ->
                    PlainTable.layout(
                        head, settings, settings.get(ReaderSettings.DELIMITER), headerLine));
    if (layout.channels.isEmpty() && !layout.unitsInHeadings) {
      // Someone has renamed the network's columns, or only its time columns are the network's.
      QuantityDetector.assign(layout, ColumnName.allOf(layout.grid), settings, column -> true);
    }
    listed.forEach(layout.places::putIfAbsent);
    if (layout.time.columns().stream().anyMatch(column -> column >= layout.grid.names().size())) {
      throw source.fault(
          layout.grid.dataLine(),
          "the columns of " + layout.format + " are expected. The file is truncated or corrupt.");
    }
    ColumnAssignment.complete(layout, settings);
    return layout;
  }

  /**
   * The layout of another step's table, written with commas and with its names on the first line.
   */
  public static FileLayout ofTable(Source source, Settings settings) {
    int skipped = settings.get(ReaderSettings.SKIP_LINES);
    FileLayout layout =
        PlainTable.layout(
            head(source, settings, skipped > 0 ? skipped + 1 : 0),
            settings,
            Optional.of(Dialect.COMMA),
            OptionalInt.empty());
    ColumnAssignment.complete(layout, settings);
    return layout;
  }

  private static FirstLines head(Source source, Settings settings, int skipped) {
    return new FirstLines(
        source, new AnyTimestamp(settings.get(ReaderSettings.TIME_FORMAT)), skipped);
  }
}
