package org.solarstats.engine.station.store;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.solarstats.engine.run.InputException;
import org.solarstats.engine.station.layout.ColumnName;
import org.solarstats.engine.station.layout.ReaderSettings;
import org.solarstats.engine.station.quantity.MeasuredQuantity;
import org.solarstats.engine.station.quantity.RadiationUnit;
import org.solarstats.engine.station.store.ReaderMessages.Item;
import org.solarstats.engine.station.time.ClockZone;
import org.solarstats.engine.station.time.StationClock;
import org.solarstats.engine.station.time.TimeLabel;
import org.solarstats.engine.station.time.TimeSettings;
import org.solarstats.engine.station.time.TimeStep;
import org.solarstats.engine.station.time.TimeStepDetector;
import org.solarstats.engine.sun.Millis;

/**
 * Settles a series' interval, label, zone and units once all its rows are known. What cannot be
 * known is asked, in one message.
 */
final class SeriesMetadata {
  /** A little more than the largest daily irradiation on any plane, in W/m² over the day. */
  private static final double BRIGHTEST_DAY = 600;

  private final StationSeries series;
  private final ReaderMessages findings;
  private final List<String> questions = new ArrayList<>();

  private SeriesMetadata(StationSeries series, ReaderMessages findings) {
    this.series = series;
    this.findings = findings;
  }

  static void draw(StationSeries series, ReaderMessages findings) {
    SeriesMetadata conclusions = new SeriesMetadata(series, findings);
    TimeStep interval = conclusions.interval();
    conclusions.zone(interval);
    conclusions.label(interval);
    conclusions.units(interval);
    if (!conclusions.questions.isEmpty()) {
      throw new InputException(
          series.source.name()
              + " does not say all that is needed. "
              + String.join(" ", conclusions.questions));
    }
  }

  private TimeStep interval() {
    if (series.hasIntervalColumn) {
      findings.add(Item.INTERVAL, "as its column gives it");
      return TimeStep.NONE;
    } else if (series.hasTimes && series.label.equals(Optional.of(TimeLabel.INSTANT))) {
      findings.add(Item.INTERVAL, "none, since the values are instants");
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
      questions.add(
          "Its stamps do not show how long a row lasts: set " + TimeSettings.INTERVAL + ".");
      return TimeStep.HOUR;
    }
    TimeStep interval = series.interval.get();
    findings.add(Item.INTERVAL, interval + (stated ? "" : ", by the stamps"));
    checkSpacing(interval, stated);
    return interval;
  }

  private void checkSpacing(TimeStep interval, boolean stated) {
    Optional<TimeStepDetector.Stretch> other = series.spacing.otherThan(interval);
    long overlaps = series.spacing.shorterThan(interval);
    if (!series.hasTimes && !interval.isWholeDays()) {
      questions.add(
          "Its stamps are dates, but the interval is %s: name the time of day in %s, or change %s."
              .formatted(interval, ReaderSettings.TIME_COLUMN, TimeSettings.INTERVAL));
    } else if (other.isPresent()) {
      String change =
          "From %s its rows are %s apart, and not %s"
              .formatted(
                  StationClock.dateTime(other.get().from()).toLocalDate(),
                  other.get().step(),
                  interval);
      if (stated) {
        findings.add(
            Item.WARNING,
            "%s: %s. Check %s.".formatted(series.source.name(), change, TimeSettings.INTERVAL));
      } else {
        questions.add(
            "%s: split it there and read the folder, or set %s if all rows are equally long."
                .formatted(change, TimeSettings.INTERVAL));
      }
    } else if (overlaps > 0) {
      findings.add(
          Item.WARNING,
          "Check %s, which is %s. Rows that are closer than that, and so overlap"
              .formatted(TimeSettings.INTERVAL, interval),
          overlaps);
    }
  }

  private void zone(TimeStep interval) {
    boolean days = !series.hasTimes || (interval.isWholeDays() && !series.hasTimesBesideMidnight);
    if (series.rowsWithOffset == series.rows) {
      findings.add(Item.ZONE, "as the stamps give it");
    } else if (series.zone.isEmpty() && (!days || series.rowsWithOffset > 0)) {
      questions.add(
          ("%s stamps have no zone: set %s to UTC, to an offset such as +01:00 if the clock keeps"
                  + " standard time all year, or to a region such as Europe/Amsterdam if it"
                  + " changes for summer.")
              .formatted(series.rowsWithOffset > 0 ? "Some of its" : "Its", TimeSettings.ZONE));
    } else {
      series.zone = series.zone.or(() -> Optional.of(ClockZone.Solar.NAUTICAL));
      findings.add(Item.ZONE, series.zone.orElseThrow().toString());
    }
  }

  private void label(TimeStep interval) {
    String reason = "";
    if (!series.hasTimes) {
      series.label = Optional.of(TimeLabel.START);
      reason = ", since a date names its whole " + (interval.isMonth() ? "month" : "day");
    } else if (series.label.isEmpty() && series.hasHour24) {
      series.label = Optional.of(TimeLabel.END);
      reason = ", since the hours run up to 24:00";
    } else if (series.label.isEmpty() && interval.millis() <= Millis.MINUTE) {
      series.label = Optional.of(TimeLabel.START);
      reason = ", assumed: in rows this short another label moves the sun by 0.25° at most";
    } else if (series.label.isEmpty() && interval.isWholeDays() && !series.hasTimesBesideMidnight) {
      series.label = Optional.of(TimeLabel.START);
      findings.add(
          Item.WARNING,
          "Stamps at midnight are taken to begin their rows. If a logger wrote them as each day ended, set %s to end."
              .formatted(TimeSettings.LABEL));
    } else if (series.label.isEmpty()) {
      questions.add(
          ("Its rows are %s apart, and a stamp may name the start, the middle or the end of its"
                  + " interval, or an instant: set %s.")
              .formatted(interval, TimeSettings.LABEL));
      return;
    }
    findings.add(
        Item.TIME_LABEL, series.label.orElseThrow().name().toLowerCase(Locale.ROOT) + reason);
  }

  private void units(TimeStep interval) {
    boolean severalDays = Millis.isSeveralDays(interval.millis());
    for (MeasuredQuantity quantity : series.quantities) {
      double peak = series.peaks.getOrDefault(quantity, 0.0);
      if (quantity == MeasuredQuantity.SUNSHINE && severalDays && peak > 24) {
        series.hasSunshineTotals = true;
        findings.add(
            Item.REMARK,
            "Sunshine exceeds 24 h, so it is a row's total, and is divided by its days.");
      } else if (quantity.isRadiation()) {
        radiationUnit(quantity, interval, peak);
      }
    }
  }

  private void radiationUnit(MeasuredQuantity quantity, TimeStep interval, double peak) {
    RadiationUnit unit = series.units.get(quantity);
    String reason = "";
    if (unit == null && Millis.isDaily(interval.millis())) {
      ask(
          "Its rows last a day or more, and it names no unit for radiation: set "
              + TimeSettings.UNIT
              + ".");
      return;
    } else if (unit == null) {
      unit = RadiationUnit.W;
      reason = series.hasIntervalColumn ? "" : ", assumed";
    } else if (unit.isTotal() && interval.millis() == 0 && !series.hasIntervalColumn) {
      ask(
          "An instant has no energy in %s: change %s or %s."
              .formatted(unit.label(), TimeSettings.UNIT, TimeSettings.LABEL));
    } else if (unit.isTotal()
        && interval.millis() > 20 * Millis.DAY
        && unit.irradiance(peak, 86_400) < BRIGHTEST_DAY) {
      Optional<RadiationUnit> daily = ColumnName.unitIn(unit.spelling() + "/day");
      if (daily.isPresent() && peak > 0) {
        unit = daily.get();
        findings.add(
            Item.WARNING,
            "No monthly value of %s exceeds what one day can bring, so they are taken as means per day, in %s. Set %s to confirm it."
                .formatted(quantity.column(), unit.label(), TimeSettings.UNIT));
      }
    }
    series.units.put(quantity, unit);
    findings.add(Item.UNIT, quantity.column() + " in " + unit.label() + reason);
  }

  private void ask(String question) {
    if (!questions.contains(question)) {
      questions.add(question);
    }
  }
}
