package org.solarstats.engine.station.time;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.solarstats.engine.settings.Option;
import org.solarstats.engine.settings.Setting;
import org.solarstats.engine.station.quantity.RadiationUnit;

/**
 * The settings that say what a row's stamp and value mean. Each is empty unless the user gives it.
 * A step that words one differently declares {@code ZONE.described(...)}, and still gets {@code
 * ZONE}.
 */
public final class TimeSettings {
  public static final String SECTION = "Time";

  public static final Setting<Optional<ClockZone>> ZONE =
      Setting.text("zone", "Time zone", "", TimeSettings::zone)
          .described(
              "The clock of stamps that carry no offset: UTC; an offset such as +01:00, for a"
                  + " logger that keeps standard time all year, as most do; a region such as"
                  + " Europe/Amsterdam, only if the clock changes for summer time; solar, for true"
                  + " solar time; or mean-solar. Dates without a time need none.")
          .inSection(SECTION);

  public static final Setting<Optional<TimeLabel>> LABEL =
      Setting.<Optional<TimeLabel>>choice(
              "time-label",
              "Time label",
              List.of(
                  new Option<>(Optional.empty(), "auto", "As the data say"),
                  new Option<>(Optional.of(TimeLabel.START), "start", "Start of the interval"),
                  new Option<>(Optional.of(TimeLabel.MIDDLE), "middle", "Middle of the interval"),
                  new Option<>(Optional.of(TimeLabel.END), "end", "End of the interval"),
                  new Option<>(Optional.of(TimeLabel.INSTANT), "instant", "An instant")))
          .described(
              "Which moment a stamp names. An hourly row stamped 10:00 covers 10:00 to 11:00"
                  + " (start), 09:30 to 10:30 (middle) or 09:00 to 10:00 (end, as most loggers"
                  + " have it), or is a reading at 10:00 (instant). A date always names its day.")
          .inSection(SECTION);

  public static final Setting<Optional<TimeStep>> INTERVAL =
      Setting.<Optional<TimeStep>>text(
              "interval",
              "Interval",
              "",
              text -> isAuto(text) ? Optional.empty() : Optional.of(TimeStep.parse(text)))
          .described(
              "The time that one row covers, such as 1min, 10min, 1h, 1d or month. Leave it empty"
                  + " to take it from the data.")
          .inSection(SECTION);

  public static final Setting<Optional<RadiationUnit>> UNIT =
      Setting.choice("unit", "Radiation unit", units())
          .described(
              "The unit of the global, direct and diffuse values. An energy such as MJ/m2 is the"
                  + " total of the row's interval; for monthly means of daily totals choose a unit"
                  + " per day. Values are converted to mean W/m².")
          .inSection("Values");

  private TimeSettings() {}

  private static boolean isAuto(String text) {
    return text.isEmpty() || text.equalsIgnoreCase("auto");
  }

  private static Optional<ClockZone> zone(String text) {
    if (isAuto(text)) {
      return Optional.empty();
    }
    return Optional.of(
        switch (text.toLowerCase(Locale.ROOT)) {
          case "solar" -> ClockZone.Solar.TRUE;
          case "mean-solar" -> ClockZone.Solar.MEAN;
          default ->
              ClockZone.Civil.ofOffset(text)
                  .or(() -> ClockZone.Civil.ofRegion(text))
                  .orElseThrow(
                      () ->
                          new IllegalArgumentException(
                              "UTC, an offset such as +01:00, a region such as Europe/Amsterdam,"
                                  + " solar or mean-solar"));
        });
  }

  private static List<Option<Optional<RadiationUnit>>> units() {
    List<Option<Optional<RadiationUnit>>> options = new ArrayList<>();
    options.add(new Option<>(Optional.empty(), "auto", "As the data say"));
    for (RadiationUnit unit : RadiationUnit.values()) {
      options.add(new Option<>(Optional.of(unit), unit.spelling(), unit.label()));
    }
    return options;
  }
}
