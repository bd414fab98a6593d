package org.solarstats.engine.station.store;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.solarstats.engine.run.InputException;
import org.solarstats.engine.station.layout.FileLayout;
import org.solarstats.engine.station.layout.ReaderSettings;
import org.solarstats.engine.station.quantity.MeasuredQuantity;
import org.solarstats.engine.table.Field;

/** The rows of all sources as they are parsed, with the stations and texts that they refer to. */
public final class ParsedRows {
  /** A station's rank and a stamp must fit one long together. */
  private static final int MOST_STATIONS = 1 << 16;

  private static final int MOST_TEXT_BYTES = 32 << 20;

  public final List<MeasuredQuantity> quantities;
  public final List<Field> kept;
  public final List<StationSeries> series = new ArrayList<>();
  public final ReaderMessages findings = new ReaderMessages();
  public RowBlocks spool;

  /** Whether each station's rows so far are in order, and none repeats. */
  public boolean ordered = true;

  /** Whether more rows follow those that are read, as in a preview. */
  public boolean isExcerpt;

  /** Whether radiation is a running total, if the user says. */
  public Optional<Boolean> accumulated = Optional.empty();

  /** The factor by which radiation is multiplied before its unit is converted. */
  public double scale = 1;

  private final Map<String, StationSeries.Station> stations = new HashMap<>();
  private final Map<String, Integer> textNumbers = new HashMap<>();
  private final List<String> texts = new ArrayList<>();
  private long textBytes;

  public ParsedRows(List<MeasuredQuantity> quantities, List<Field> kept) {
    this.quantities = quantities;
    this.kept = kept;
    this.spool = new RowBlocks(RowBlocks.VALUES + quantities.size() + kept.size());
  }

  public StationSeries newSeries(String station, FileLayout layout) {
    StationSeries added =
        new StationSeries(
            series.size(), stations.computeIfAbsent(station, StationSeries.Station::new), layout);
    if (stations.size() > MOST_STATIONS) {
      throw new InputException(
          "There are more than %s stations, which is the limit. Check %s."
              .formatted(MOST_STATIONS, ReaderSettings.STATION_COLUMN));
    }
    series.add(added);
    return added;
  }

  /** The place of each series' station among all stations by name. */
  public int[] ranks() {
    List<String> names = stations.keySet().stream().sorted().toList();
    return series.stream()
        .mapToInt(each -> Collections.binarySearch(names, each.station.name))
        .toArray();
  }

  /** The number under which the spool holds a text of a kept column. */
  public int numberOf(String text) {
    return textNumbers.computeIfAbsent(
        text,
        added -> {
          int overhead = 100;
          textBytes += added.length() + overhead;
          if (textBytes > MOST_TEXT_BYTES) {
            throw new InputException(
                "The text columns in %s contain too many different values. Leave out those that differ in every row."
                    .formatted(ReaderSettings.KEEP));
          }
          texts.add(added);
          return texts.size() - 1;
        });
  }

  String text(int number) {
    return texts.get(number);
  }
}
