package org.solarstats.engine.station.store;

import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.solarstats.engine.station.layout.FileLayout;
import org.solarstats.engine.station.quantity.MeasuredQuantity;
import org.solarstats.engine.station.quantity.RadiationUnit;
import org.solarstats.engine.station.quantity.UnitConversion;
import org.solarstats.engine.station.source.Source;
import org.solarstats.engine.station.time.ClockZone;
import org.solarstats.engine.station.time.TimeLabel;
import org.solarstats.engine.station.time.TimeStep;
import org.solarstats.engine.station.time.TimeStepDetector;
import org.solarstats.engine.station.time.TwelveHourClockDetector;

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
  public final TwelveHourClockDetector twelveHours = new TwelveHourClockDetector();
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
  public boolean hasTimesBesideNoon;
  public boolean hasHour24;
  public boolean hasMonthsOnly;
  public long rows;
  public long rowsWithOffset;

  /** The unit of each quantity other than radiation. */
  final Map<MeasuredQuantity, UnitConversion> scales = new EnumMap<>(MeasuredQuantity.class);

  /** The quantities whose unit nothing states. */
  final Set<MeasuredQuantity> assumedUnits = EnumSet.noneOf(MeasuredQuantity.class);

  /** The quantities that are totals of several days, which the station table gives per day. */
  final Set<MeasuredQuantity> totals = EnumSet.noneOf(MeasuredQuantity.class);

  /** The quantities that are running totals. */
  final Set<MeasuredQuantity> accumulated = EnumSet.noneOf(MeasuredQuantity.class);

  /** The quantities of its own source, without those that other sources add to its rows. */
  final Set<MeasuredQuantity> own;

  final Map<MeasuredQuantity, ValueSummary> summaries = new EnumMap<>(MeasuredQuantity.class);

  /** Whether any of its rows is left after repeated timestamps have been resolved. */
  boolean hasRowsLeft;

  private long latest;
  private long shortestStep = Long.MAX_VALUE;

  StationSeries(int number, Station station, FileLayout layout) {
    this.number = number;
    this.station = station;
    this.source = layout.source();
    this.quantities = EnumSet.noneOf(MeasuredQuantity.class);
    quantities.addAll(layout.channels.keySet());
    this.own = EnumSet.copyOf(quantities);
    assumedUnits.addAll(layout.assumedUnits);
    layout.channels.forEach((quantity, channel) -> scales.put(quantity, channel.scale()));
    this.zone = layout.zone;
    this.label = layout.label;
    this.interval = layout.interval;
    this.hasIntervalColumn = layout.intervalColumn >= 0;
    layout.channels.forEach(
        (quantity, channel) -> channel.unit().ifPresent(unit -> units.put(quantity, unit)));
  }

  /** Counts a row with this timestamp. */
  public void count(long instant) {
    if (rows++ > 0 && instant != latest) {
      shortestStep = Math.min(shortestStep, Math.abs(instant - latest));
    }
    latest = instant;
  }

  ValueSummary summary(MeasuredQuantity quantity) {
    return summaries.computeIfAbsent(quantity, any -> new ValueSummary());
  }

  /** Whether rows of another source cover the same intervals, and add other quantities to them. */
  boolean isComplementedBy(StationSeries other) {
    return Collections.disjoint(own, other.own)
        && hasTimes == other.hasTimes
        && label.equals(other.label)
        && zone.equals(other.zone)
        && Math.abs((double) shortestStep - other.shortestStep) <= 0.15 * shortestStep
        && other.own.stream()
            .allMatch(
                quantity ->
                    !quantities.contains(quantity)
                        || (Objects.equals(units.get(quantity), other.units.get(quantity))
                            && scales.get(quantity) == other.scales.get(quantity)));
  }

  void adopt(StationSeries other) {
    for (MeasuredQuantity quantity : other.own) {
      if (quantities.add(quantity)) {
        Optional.ofNullable(other.units.get(quantity)).ifPresent(unit -> units.put(quantity, unit));
        Optional.ofNullable(other.scales.get(quantity))
            .ifPresent(unit -> scales.put(quantity, unit));
        if (other.assumedUnits.contains(quantity)) {
          assumedUnits.add(quantity);
        }
      }
    }
  }
}
