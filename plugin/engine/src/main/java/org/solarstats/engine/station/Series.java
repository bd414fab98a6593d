package org.solarstats.engine.station;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.solarstats.engine.station.text.Source;

/** One station's rows in one source, and what is known about them as a whole. */
final class Series {
  /** All sources' rows of one name. */
  static final class Station {
    final String name;
    final Spacing spacing = new Spacing();
    double lastOrder = Double.NEGATIVE_INFINITY;

    Station(String name) {
      this.name = name;
    }
  }

  final int number;
  final Station station;
  final Source source;
  final Set<Quantity> quantities;
  final Spacing spacing = new Spacing();
  final Map<Quantity, RadiationUnit> units = new EnumMap<>(Quantity.class);

  // What the settings or the format say, and after the last row what is concluded.
  Optional<Zone> zone;
  Optional<TimeLabel> label;
  Optional<Interval> interval;

  boolean hasIntervalColumn;
  boolean hasTimes;
  boolean hasTimesBesideMidnight;
  boolean hasHour24;
  boolean hasMonthsOnly;
  long rows;
  long rowsWithOffset;

  /** Whether sunshine is a total of several days, which the station table gives per day. */
  boolean hasSunshineTotals;

  /** The largest value of each quantity. */
  final Map<Quantity, Double> peaks = new EnumMap<>(Quantity.class);

  Series(int number, Station station, Layout layout) {
    this.number = number;
    this.station = station;
    this.source = layout.source();
    this.quantities = EnumSet.copyOf(layout.channels.keySet());
    this.zone = layout.zone;
    this.label = layout.label;
    this.interval = layout.interval;
    this.hasIntervalColumn = layout.intervalColumn >= 0;
    layout.channels.forEach(
        (quantity, channel) -> channel.unit().ifPresent(unit -> units.put(quantity, unit)));
  }
}
