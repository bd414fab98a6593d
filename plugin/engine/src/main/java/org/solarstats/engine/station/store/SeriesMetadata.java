package org.solarstats.engine.station.store;

import java.util.Optional;
import org.solarstats.engine.settings.Setting;
import org.solarstats.engine.station.layout.ReaderSettings;
import org.solarstats.engine.station.store.ReaderMessages.Item;
import org.solarstats.engine.station.time.ClockZone;
import org.solarstats.engine.station.time.StationClock;
import org.solarstats.engine.station.time.TimeLabel;
import org.solarstats.engine.station.time.TimeSettings;
import org.solarstats.engine.station.time.TimeStep;
import org.solarstats.engine.station.time.TimeStepDetector;
import org.solarstats.engine.sun.Millis;

/** Settles a series' interval, label and zone once all its rows are known, or asks for them. */
final class SeriesMetadata {
  private final StationSeries series;
  private final ReaderMessages findings;

  private SeriesMetadata(StationSeries series, ReaderMessages findings) {
    this.series = series;
    this.findings = findings;
  }

  /** Gives the interval, which is {@link TimeStep#NONE} for instants and if a column holds it. */
  static TimeStep draw(StationSeries series, ReaderMessages findings) {
    SeriesMetadata conclusions = new SeriesMetadata(series, findings);
    TimeStep interval = conclusions.interval();
    conclusions.zone(interval);
    conclusions.label(interval);
    return interval;
  }

  private TimeStep interval() {
    if (series.hasIntervalColumn) {
      conclude(Item.INTERVAL, TimeSettings.INTERVAL, "from its column", "");
      return TimeStep.NONE;
    } else if (series.hasTimes && series.label.equals(Optional.of(TimeLabel.INSTANT))) {
      conclude(
          Item.INTERVAL, TimeSettings.INTERVAL, "none", ", because the values are instantaneous");
      series.interval = Optional.of(TimeStep.NONE);
      return TimeStep.NONE;
    }
    // Files of one station may differ in their interval, but a few rows cannot show that they do.
    Optional<TimeStep> spaced =
        series.spacing.otherThan(TimeStep.NONE).isPresent()
            ? series.spacing.interval()
            : series.station.spacing.interval();
    boolean stated = series.interval.isPresent();
    if (!stated && !series.hasTimes) {
      boolean monthly = series.hasMonthsOnly || spaced.filter(TimeStep::isMonth).isPresent();
      series.interval = Optional.of(monthly ? TimeStep.MONTH : TimeStep.DAY);
    }
    series.interval = series.interval.or(() -> spaced);
    if (series.interval.isEmpty()
        || (!stated && series.interval.get().millis() > 366 * Millis.DAY)) {
      ask(
          TimeSettings.INTERVAL,
          "The timestamps do not show how long each row lasts. Set %s."
              .formatted(TimeSettings.INTERVAL));
      return TimeStep.HOUR;
    }
    TimeStep interval = series.interval.get();
    conclude(
        Item.INTERVAL,
        TimeSettings.INTERVAL,
        interval.words(),
        stated ? "" : ", from the timestamps");
    checkSpacing(interval, stated);
    return interval;
  }

  private void checkSpacing(TimeStep interval, boolean stated) {
    Optional<TimeStepDetector.Stretch> other = series.spacing.otherThan(interval);
    long overlaps = series.spacing.shorterThan(interval);
    if (!series.hasTimes && !interval.isWholeDays()) {
      findings.ask(
          series.source,
          "The timestamps are dates, but the interval is %s. Add the time of day to %s, or change %s."
              .formatted(interval.words(), ReaderSettings.TIME_COLUMN, TimeSettings.INTERVAL));
    } else if (other.isPresent()) {
      String change =
          "From %s the rows are %s apart instead of %s."
              .formatted(
                  StationClock.dateTime(other.get().from()).toLocalDate(),
                  other.get().step().words(),
                  interval.words());
      if (stated) {
        findings.add(
            Item.WARNING,
            "The time step changes in %s. %s Check %s."
                .formatted(series.source.name(), change, TimeSettings.INTERVAL));
      } else {
        findings.ask(
            series.source,
            "%s Split the file there and read the folder, or set %s if all rows cover the same length of time."
                .formatted(change, TimeSettings.INTERVAL));
      }
    } else if (overlaps > 0) {
      findings.add(
          Item.WARNING,
          "Check %s, which is %s. Rows that follow each other more closely, and therefore overlap"
              .formatted(TimeSettings.INTERVAL, interval.words()),
          overlaps);
    }
  }

  private void zone(TimeStep interval) {
    // Climate models write a day's mean at its noon.
    boolean noons =
        !series.hasTimesBesideNoon && series.label.orElse(TimeLabel.MIDDLE) == TimeLabel.MIDDLE;
    boolean days =
        !series.hasTimes || (interval.isWholeDays() && (noons || !series.hasTimesBesideMidnight));
    if (series.rowsWithOffset == series.rows) {
      conclude(Item.ZONE, TimeSettings.ZONE, "as in the timestamps", "");
    } else if (series.zone.isEmpty() && (!days || series.rowsWithOffset > 0)) {
      ask(
          TimeSettings.ZONE,
          "%s timestamps have no time zone. Set %s to UTC, to an offset such as +01:00 if the clock keeps standard time all year, or to a region such as Europe/Amsterdam if it changes for daylight saving time."
              .formatted(series.rowsWithOffset > 0 ? "Some" : "The", TimeSettings.ZONE));
    } else {
      series.zone = series.zone.or(() -> Optional.of(ClockZone.Solar.NAUTICAL));
      conclude(Item.ZONE, TimeSettings.ZONE, series.zone.orElseThrow().words(), "");
    }
  }

  private void label(TimeStep interval) {
    String reason = "";
    if (!series.hasTimes) {
      series.label = Optional.of(TimeLabel.START);
      reason = ", because a date means the whole " + (interval.isMonth() ? "month" : "day");
    } else if (series.label.isEmpty() && series.hasHour24) {
      series.label = Optional.of(TimeLabel.END);
      reason = ", because the hours run up to 24:00";
    } else if (series.label.isEmpty() && interval.millis() <= Millis.MINUTE) {
      series.label = Optional.of(TimeLabel.START);
      reason = ", assumed (with rows this short, another choice moves the sun by 0.25° at most)";
    } else if (series.label.isEmpty() && interval.isWholeDays() && !series.hasTimesBesideMidnight) {
      series.label = Optional.of(TimeLabel.START);
      findings.add(
          Item.WARNING,
          "Timestamps at midnight are assumed to mark the start of their interval. If a logger wrote them at the end of each day, set %s."
              .formatted(TimeSettings.LABEL.to("end")));
    } else if (series.label.isEmpty()) {
      ask(
          TimeSettings.LABEL,
          "The rows are %s apart, and a timestamp may mark the start, the middle or the end of its interval, or an instantaneous reading. Set %s."
              .formatted(interval.words(), TimeSettings.LABEL));
      return;
    }
    conclude(Item.TIME_LABEL, TimeSettings.LABEL, series.label.orElseThrow().words(), reason);
  }

  private void conclude(Item item, Setting<?> setting, String value, String reason) {
    findings.add(item, value + reason);
    findings.detect(setting, value);
  }

  private void ask(Setting<?> setting, String question) {
    findings.ask(series.source, question);
    findings.detect(setting, "not stated");
  }
}
