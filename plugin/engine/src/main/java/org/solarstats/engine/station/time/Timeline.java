package org.solarstats.engine.station.time;

import java.time.LocalDate;
import java.util.Optional;
import org.solarstats.engine.sun.Millis;
import org.solarstats.engine.sun.Site;
import org.solarstats.engine.table.ColumnType;
import org.solarstats.engine.table.TimeColumn;

/**
 * Finds the interval that each stamp of one station stands for. The rows come in their table's
 * order, which settles the hour that is repeated when summer time ends. No object is made for a
 * row.
 */
public final class Timeline {
  private final StationClock clock;
  private final TimeLabel label;
  private long start;
  private long length;
  private int offset;

  /**
   * A timeline for one pass over one station's rows.
   *
   * @param zone the clock of stamps without an offset; {@link ClockZone.Solar#NAUTICAL} suits dates
   */
  public Timeline(ClockZone zone, TimeLabel label) {
    this.clock = new StationClock(zone);
    this.label = label;
  }

  /**
   * Moves to a cell that is not missing. A zoned cell keeps its own offset, and a date names its
   * day or month whatever the label.
   *
   * @throws org.solarstats.engine.run.InputException if the clock never showed this time
   */
  public void place(TimeColumn stamps, int row, TimeStep interval, Site site) {
    long stamp = stamps.millis()[row];
    if (stamps.type() == ColumnType.ZONED_TIME) {
      placeZoned(stamp, stamps.offsets()[row], interval);
    } else if (stamps.type() == ColumnType.DATE) {
      placeDays(stamp, TimeLabel.START, interval, site);
    } else {
      placeShown(stamp, interval, site);
    }
  }

  /** The start of the interval, in milliseconds since 1970-01-01T00:00Z. */
  public long start() {
    return start;
  }

  /** The length of the interval in milliseconds; 0 for an instant. */
  public long length() {
    return length;
  }

  /** The clock's offset from UTC at the start, in seconds. */
  public int offset() {
    return offset;
  }

  /** A warning to give after the last row, if the order of the rows left an hour in doubt. */
  public Optional<String> doubt() {
    return clock.doubt();
  }

  public void placeZoned(long instant, int seconds, TimeStep interval) {
    span(instant + Millis.SECOND * seconds, label, interval);
    start -= Millis.SECOND * seconds;
    offset = seconds;
  }

  public void placeShown(long shown, TimeStep interval, Site site) {
    if (interval.isWholeDays() && label != TimeLabel.INSTANT) {
      placeDays(shown, label, interval, site);
    } else {
      placeInstant(clock.instant(shown, site, label == TimeLabel.END), interval, site);
    }
  }

  public void placeInstant(long instant, TimeStep interval, Site site) {
    span(instant, label, interval);
    offset = clock.offset(start, site);
  }

  private void placeDays(long shown, TimeLabel moment, TimeStep interval, Site site) {
    span(shown, moment, interval);
    long end = clock.startOfDay(start + length, site);
    start = clock.startOfDay(start, site);
    length = end - start;
    offset = clock.offset(start, site);
  }

  private void span(long stamp, TimeLabel moment, TimeStep interval) {
    length = moment == TimeLabel.INSTANT ? 0 : interval.millis();
    if (interval.isMonth() && length > 0) {
      LocalDate month =
          StationClock.dateTime(moment == TimeLabel.END ? stamp - 1 : stamp)
              .toLocalDate()
              .withDayOfMonth(1);
      start = month.toEpochDay() * Millis.DAY;
      length = month.lengthOfMonth() * Millis.DAY;
    } else {
      start =
          stamp - (moment == TimeLabel.END ? length : moment == TimeLabel.MIDDLE ? length / 2 : 0);
    }
  }
}
