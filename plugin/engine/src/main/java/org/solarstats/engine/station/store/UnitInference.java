package org.solarstats.engine.station.store;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.solarstats.engine.settings.Setting;
import org.solarstats.engine.station.layout.ColumnName;
import org.solarstats.engine.station.layout.ReaderSettings;
import org.solarstats.engine.station.quantity.MeasuredQuantity;
import org.solarstats.engine.station.quantity.RadiationUnit;
import org.solarstats.engine.station.quantity.UnitConversion;
import org.solarstats.engine.station.quantity.UnitSettings;
import org.solarstats.engine.station.store.ReaderMessages.Item;
import org.solarstats.engine.station.time.TimeSettings;
import org.solarstats.engine.station.time.TimeStep;
import org.solarstats.engine.sun.Millis;
import org.solarstats.engine.text.NumberText;

/** Settles a series' units from its interval and its values, or asks for them. */
final class UnitInference {
  /** A little more than the largest daily irradiation on any plane, in W/m² over the day. */
  private static final double BRIGHTEST_DAY = 600;

  /** Fewer values than this may all be small by chance. */
  private static final int ENOUGH = 12;

  /** In W/m². Hourly MJ/m², kW/m² and a pyranometer's millivolts all stay below this. */
  private static final double DARKEST_NOON = 25;

  private final StationSeries series;
  private final TimeStep interval;
  private final ParsedRows intake;
  private final ReaderMessages findings;

  private UnitInference(StationSeries series, TimeStep interval, ParsedRows intake) {
    this.series = series;
    this.interval = interval;
    this.intake = intake;
    this.findings = intake.findings;
  }

  static void draw(StationSeries series, TimeStep interval, ParsedRows intake) {
    UnitInference inference = new UnitInference(series, interval, intake);
    for (MeasuredQuantity quantity : series.quantities) {
      inference.accumulation(quantity);
      if (quantity.isRadiation()) {
        inference.radiation(quantity);
      } else {
        inference.other(quantity);
      }
    }
  }

  private void accumulation(MeasuredQuantity quantity) {
    boolean shortRows = interval.millis() > 0 && !Millis.isDaily(interval.millis());
    boolean appears = appearsAccumulated(quantity);
    // A logger may add up only the sunshine, beside ordinary irradiance.
    List<MeasuredQuantity> found =
        series.quantities.stream().filter(this::appearsAccumulated).toList();
    boolean radiation =
        quantity.isRadiation()
            && (found.isEmpty() || found.stream().anyMatch(MeasuredQuantity::isRadiation));
    if (intake.accumulated.orElse(false) && (radiation || appears)) {
      series.accumulated.add(quantity);
      findings.add(Item.UNIT, quantity.column() + " as the increase of a running total");
      if (!shortRows) {
        findings.ask(
            series.source,
            "A running total of the day needs rows with an interval of less than a day. Change %s, %s or %s."
                .formatted(ReaderSettings.ACCUMULATED, TimeSettings.INTERVAL, TimeSettings.LABEL));
      }
    } else if (appears && intake.accumulated.isEmpty() && quantity.isRadiation()) {
      findings.ask(
          series.source,
          "The values of %s never fall in the afternoon, so they appear to be accumulated through the day. If they are, set %s. If not, set %s."
              .formatted(
                  quantity.column(),
                  ReaderSettings.ACCUMULATED.to("day"),
                  ReaderSettings.ACCUMULATED.to("no")));
    } else if (appears && intake.accumulated.isEmpty()) {
      findings.add(
          Item.WARNING,
          "The values of %s appear to be accumulated through the day, and were not converted. To convert them, set %s."
              .formatted(quantity.column(), ReaderSettings.ACCUMULATED.to("day")));
    }
  }

  private boolean appearsAccumulated(MeasuredQuantity quantity) {
    boolean summed =
        quantity.isRadiation()
            || quantity == MeasuredQuantity.SUNSHINE
            || quantity == MeasuredQuantity.PRECIPITATION;
    return summed
        && !Millis.isDaily(interval.millis())
        && series.summary(quantity).appearAccumulated(interval);
  }

  private void radiation(MeasuredQuantity quantity) {
    RadiationUnit unit = series.units.get(quantity);
    double peak = series.summary(quantity).peak();
    String reason = "";
    if (series.accumulated.contains(quantity) && (unit == null || !unit.isTotal())) {
      findings.ask(
          series.source,
          "A running total needs a unit of energy, such as J/m² or MJ/m². Set %s."
              .formatted(TimeSettings.UNIT));
      return;
    } else if (unit == null && Millis.isDaily(interval.millis())) {
      findings.ask(
          series.source,
          "The rows cover a day or more, and the unit of radiation is not stated. Set %s."
              .formatted(TimeSettings.UNIT));
      findings.detect(TimeSettings.UNIT, "not stated");
      return;
    } else if (unit == null) {
      unit = RadiationUnit.W;
      reason = series.hasIntervalColumn ? "" : ", assumed";
      if (!series.hasIntervalColumn && quantity == MeasuredQuantity.GHI) {
        checkIrradiance(series.summary(quantity));
      }
    } else if (unit.isTotal() && interval.millis() == 0 && !series.hasIntervalColumn) {
      findings.ask(
          series.source,
          "An instantaneous reading cannot be an energy in %s. Change %s or %s."
              .formatted(unit.label(), TimeSettings.UNIT, TimeSettings.LABEL));
    } else if (unit.isTotal()
        && interval.millis() > 20 * Millis.DAY
        && unit.irradiance(peak, 86_400) < BRIGHTEST_DAY) {
      Optional<RadiationUnit> daily = ColumnName.unitIn(unit.spelling() + "/day");
      if (daily.isPresent() && peak > 0) {
        unit = daily.get();
        findings.add(
            Item.WARNING,
            "No monthly value of %s exceeds what is possible in one day, so the values are taken as mean daily totals in %s. To confirm this, set %s."
                .formatted(quantity.column(), unit.label(), TimeSettings.UNIT.to(unit.spelling())));
      }
    }
    series.units.put(quantity, unit);
    findings.add(Item.UNIT, quantity.column() + " in " + unit.label() + reason);
    findings.detect(TimeSettings.UNIT, unit.label() + reason);
  }

  /** Of global radiation that was taken as W/m² only because no unit is stated. */
  private void checkIrradiance(ValueSummary values) {
    double peak = intake.scale * values.peak();
    long step = series.spacing.interval().orElse(interval).millis();
    String appearance;
    if (peak > 0 && peak < DARKEST_NOON && series.rows * step >= Millis.DAY) {
      appearance =
          "never exceed %s, which is too low except near the polar night"
              .formatted(NumberText.brief(peak, 2));
    } else if (intake.scale >= 1 && values.areOftenAboveBrightest()) {
      appearance = "often exceed %s, which is too high".formatted((int) ValueSummary.BRIGHTEST);
    } else {
      return;
    }
    findings.add(
        Item.WARNING,
        "The unit of radiation is not stated, and W/m² is probably wrong: the values of ghi %s. Set %s. For a sensor's signal, such as millivolts, choose W/m² and enter its calibration factor in %s."
            .formatted(appearance, TimeSettings.UNIT, ReaderSettings.SCALE));
  }

  private void other(MeasuredQuantity quantity) {
    ValueSummary values = series.summary(quantity);
    boolean assumed = series.assumedUnits.contains(quantity);
    UnitConversion unit = Objects.requireNonNull(series.scales.get(quantity));
    boolean severalDays = Millis.isSeveralDays(interval.millis());
    if (assumed && !series.hasIntervalColumn && appearsInFahrenheit(quantity, values.peak())) {
      findings.add(
          Item.WARNING,
          "The unit of temperature is not stated, and °C is assumed. The values of %s reach %s, so they may be in °F. Set %s to confirm or change this."
              .formatted(
                  quantity.column(),
                  NumberText.brief(values.peak(), 3),
                  UnitSettings.of(quantity)));
    }
    if (assumed
        && quantity == MeasuredQuantity.PRECIPITATION
        && series.scales.containsValue(UnitConversion.FAHRENHEIT)) {
      findings.add(
          Item.WARNING,
          "The unit of precipitation is not stated, and mm is assumed. The temperatures are in °F, so it may be inches. Set %s to confirm or change this."
              .formatted(UnitSettings.of(quantity)));
    }
    if (assumed && (quantity == MeasuredQuantity.CLOUD || quantity == MeasuredQuantity.HUMIDITY)) {
      unit = byLargestValue(quantity, values.peak());
      series.scales.put(quantity, unit);
    } else if (quantity == MeasuredQuantity.PRECIPITATION && severalDays && !unit.isRate()) {
      series.totals.add(quantity);
      findings.add(
          Item.REMARK,
          "Precipitation is taken as the total of each row, and is given as a mean per day.");
    } else if (quantity == MeasuredQuantity.SUNSHINE && !unit.isShareOfDaylight()) {
      if (assumed && Millis.isDaily(interval.millis()) && !intake.isExcerpt) {
        checkSunshine(values, severalDays);
      }
      if (severalDays && values.peak() > 24) {
        series.totals.add(quantity);
        findings.add(
            Item.REMARK,
            "Sunshine exceeds 24 h, so it is taken as the total of each row, and is given as a mean per day.");
      }
    }
    findings.add(
        Item.UNIT,
        quantity.column()
            + " in "
            + unit.label()
            + (assumed && !series.hasIntervalColumn ? ", assumed" : ""));
    findings.detect(UnitSettings.of(quantity), unit.label());
  }

  /** Whether a temperature is possible in °C, but very rare. Impossible ones are counted apart. */
  private static boolean appearsInFahrenheit(MeasuredQuantity quantity, double peak) {
    return peak <= RecordChecks.HOTTEST
        && switch (quantity) {
          case T_MAX, T_MEAN -> peak > 50;
          case T_MIN -> peak > 40;
          default -> false;
        };
  }

  private UnitConversion byLargestValue(MeasuredQuantity quantity, double peak) {
    if (quantity == MeasuredQuantity.HUMIDITY) {
      return peak <= 1.1 ? UnitConversion.FRACTION : UnitConversion.PERCENT;
    }
    UnitConversion unit =
        peak <= 1
            ? UnitConversion.FRACTION_OF_SKY
            : peak <= 8 || peak == 9
                ? UnitConversion.OKTAS
                : peak <= 10 ? UnitConversion.TENTHS_OF_SKY : UnitConversion.PERCENT_OF_SKY;
    if (peak > 0 && peak < 10) {
      findings.add(
          Item.WARNING,
          "The unit of cloud cover is not stated. From its largest value it is assumed to be %s. Set %s to confirm or change this."
              .formatted(unit.label(), UnitSettings.of(quantity)));
    }
    return unit;
  }

  /** Of daily or monthly values that were taken as hours only because no unit is stated. */
  private void checkSunshine(ValueSummary values, boolean severalDays) {
    Setting<?> setting = UnitSettings.of(MeasuredQuantity.SUNSHINE);
    String appearance = "";
    if (values.count() >= ENOUGH && values.peak() > 0 && values.peak() <= 1) {
      appearance = "never exceed 1, so they may be fractions of the day length";
    } else if (values.peak() > 24
        && values.peak() <= 100
        && (severalDays || values.areOftenAbove24())) {
      appearance = "lie between 0 and 100, so they may be percentages of the day length";
    }
    if (!appearance.isEmpty()) {
      findings.ask(
          series.source,
          "The unit of sunshine is not stated, and its values %s. Set %s."
              .formatted(appearance, setting));
    } else if (values.appearAsHoursPointMinutes()) {
      findings.add(
          Item.WARNING,
          "The decimals of sunshine never exceed 59, so they may be minutes. If they are, set %s."
              .formatted(setting.to("hh.mm")));
    }
  }
}
