package org.solarstats.engine.station.store;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.solarstats.engine.station.layout.FileLayout;
import org.solarstats.engine.station.quantity.MeasuredQuantity;
import org.solarstats.engine.station.quantity.RadiationUnit;
import org.solarstats.engine.station.source.Source;
import org.solarstats.engine.station.time.ClockZone;
import org.solarstats.engine.station.time.TimeLabel;
import org.solarstats.engine.station.time.TimeStep;
import org.solarstats.engine.station.time.TimeStepDetector;

/** One station's rows in one source, and what is known about them as a whole. */
public final class StationSeries {
  /** All sources' rows of one name. */
  public static final class Station {
    public final String name;
    final TimeStepDetector spacing = new TimeStepDetector();
    public double lastOrder = Double.NEGATIVE_INFINITY;

    Station(String name) {
      this.name = name;
    }
  }

  public final int number;
  public final Station station;
  final Source source;
  final Set<MeasuredQuantity> quantities;
  final TimeStepDetector spacing = new TimeStepDetector();
  final Map<MeasuredQuantity, RadiationUnit> units = new EnumMap<>(MeasuredQuantity.class);

  // What the settings or the format say, and after the last row what is concluded.
  Optional<ClockZone> zone;
  public Optional<TimeLabel> label;
  Optional<TimeStep> interval;

  boolean hasIntervalColumn;
  public boolean hasTimes;
  public boolean hasTimesBesideMidnight;
  public boolean hasHour24;
  public boolean hasMonthsOnly;
  public long rows;
  public long rowsWithOffset;

  /** Whether sunshine is a total of several days, which the station table gives per day. */
  boolean hasSunshineTotals;

  /** The largest value of each quantity. */
  final Map<MeasuredQuantity, Double> peaks = new EnumMap<>(MeasuredQuantity.class);

  StationSeries(int number, Station station, FileLayout layout) {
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
