package org.solarstats.engine.station.time;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.solarstats.engine.run.InputException;
import org.solarstats.engine.sun.Ephemeris;
import org.solarstats.engine.sun.Millis;
import org.solarstats.engine.sun.Site;
import org.solarstats.engine.sun.SunPath;

/**
 * Turns what one station's clock shows into instants, row after row. What it shows is given in
 * milliseconds since it showed 1970-01-01T00:00.
 */
public final class StationClock {
  /** The site to give a civil clock, which is the same at all. */
  public static final Site ANYWHERE = new Site(0, 0, 0);

  private final ClockZone zone;
  private final @Nullable ZoneRules rules;
  private @Nullable SunPath sun;

  // The instants between two changes of the clock, and their offset in seconds.
  private long steadyFrom = Long.MAX_VALUE;
  private long steadyTo;
  private int steadyOffset;

  private long previous = Long.MIN_VALUE;
  private @Nullable ZoneOffsetTransition overlap;
  private boolean backwards;
  private boolean secondRound;
  private final SortedSet<LocalDateTime> unsettled = new TreeSet<>();

  public StationClock(ClockZone zone) {
    this.zone = zone;
    this.rules = zone instanceof ClockZone.Civil civil ? civil.id().getRules() : null;
  }

  public static LocalDateTime dateTime(long shown) {
    return LocalDateTime.ofInstant(Instant.ofEpochMilli(shown), ZoneOffset.UTC);
  }

  /**
   * The instant of the next row's stamp.
   *
   * @param ends whether the stamp ends an interval, and so may be the moment the clock is changed
   */
  public long instant(long shown, Site site, boolean ends) {
    long before = previous;
    previous = shown;
    if (rules == null) {
      return zone == ClockZone.Solar.TRUE ? sundial(shown, site) : startOfDay(shown, site);
    }
    long guess = shown - Millis.SECOND * steadyOffset;
    if (guess - Millis.DAY > steadyFrom && guess + Millis.DAY < steadyTo) {
      return guess;
    }
    LocalDateTime time = dateTime(shown);
    ZoneOffsetTransition change = rules.getTransition(time);
    ZoneOffset offset = rules.getOffset(time);
    if (change != null && change.isOverlap()) {
      offset = inOverlap(change, shown, before);
    } else if (change != null && !(ends && time.equals(change.getDateTimeBefore()))) {
      throw new InputException(
          "the time %s does not exist in %s, because the clocks went forward at that hour. If the logger keeps standard time all year, set %s."
              .formatted(
                  time.toString().replace('T', ' '),
                  zone,
                  TimeSettings.ZONE.to(new ClockZone.Civil(change.getOffsetBefore()).toString())));
    }
    long instant = shown - Millis.SECOND * offset.getTotalSeconds();
    steadyAround(rules, instant);
    return instant;
  }

  /** The instant at which a day begins, even where the clock skips or repeats midnight. */
  public long startOfDay(long shown, Site site) {
    return zone instanceof ClockZone.Civil civil
        ? dateTime(shown).atZone(civil.id()).toInstant().toEpochMilli()
        : shown - Millis.SECOND * offset(shown, site);
  }

  /** The offset from UTC, in seconds, with which an instant is written. */
  int offset(long instant, Site site) {
    if (rules == null) {
      return zone == ClockZone.Solar.NAUTICAL
          ? 3600 * (int) Math.round(site.longitude() / 15)
          : 60 * (int) Math.round(site.longitude() * 4);
    }
    steadyAround(rules, instant);
    return steadyOffset;
  }

  /** Says which of the hours that the clock went through twice the rows so far hold only once. */
  public Optional<String> doubt() {
    if (unsettled.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        "In %s the hour from %s occurs twice, but the data contain it only once%s. If the logger keeps standard time all year, set %s to its fixed offset from UTC. Otherwise every row in summer is wrong by one hour."
            .formatted(
                zone,
                unsettled.first().toString().replace('T', ' '),
                unsettled.size() > 1 ? " (in " + unsettled.size() + " years)" : "",
                TimeSettings.ZONE));
  }

  /** The second round of a repeated hour begins where the stamps step back, or repeat. */
  private ZoneOffset inOverlap(ZoneOffsetTransition change, long shown, long before) {
    boolean second = false;
    if (change.equals(overlap)) {
      secondRound |= backwards ? shown > before : shown < before;
      second = secondRound || shown == before;
    } else {
      overlap = change;
      backwards = before > shown;
      secondRound = false;
      unsettled.add(change.getDateTimeAfter());
    }
    if (second) {
      unsettled.remove(change.getDateTimeAfter());
    }
    return second == backwards ? change.getOffsetBefore() : change.getOffsetAfter();
  }

  private void steadyAround(ZoneRules changes, long instant) {
    if (instant < steadyFrom || instant >= steadyTo) {
      Instant at = Instant.ofEpochMilli(instant);
      ZoneOffsetTransition last = changes.previousTransition(at.plusMillis(1));
      ZoneOffsetTransition next = changes.nextTransition(at);
      steadyFrom = last == null ? Long.MIN_VALUE : last.getInstant().toEpochMilli();
      steadyTo = next == null ? Long.MAX_VALUE : next.getInstant().toEpochMilli();
      steadyOffset = changes.getOffset(at).getTotalSeconds();
    }
  }

  private long sundial(long shown, Site site) {
    if (sun == null || !sun.site().equals(site)) {
      sun = new SunPath(Ephemeris.standard(), site);
    }
    return Math.round(sun.instantOfSolarTime(shown) / 1000.0) * Millis.SECOND;
  }
}
