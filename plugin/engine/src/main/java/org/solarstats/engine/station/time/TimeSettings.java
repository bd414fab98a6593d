package org.solarstats.engine.station.time;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.solarstats.engine.settings.Option;
import org.solarstats.engine.settings.PickList;
import org.solarstats.engine.settings.Setting;
import org.solarstats.engine.settings.Suggestion;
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
              "The time zone of timestamps that have no offset from UTC. Choose a fixed"
                  + " offset, such as UTC+01:00, if the logger keeps standard time all year, as most"
                  + " loggers do. Choose a region, such as Europe/Amsterdam, only if the clock"
                  + " changes for daylight saving time. True and mean solar time are also possible."
                  + " Dates without a time of day need no time zone.")
          .inSection(SECTION)
          .pickedFrom(ZoneList.ZONES)
          .withPlaceholder("For example, +05:45 or Europe/Amsterdam");

  public static final Setting<Optional<TimeLabel>> LABEL =
      Setting.<Optional<TimeLabel>>choice(
              "time-label",
              "Timestamp marks",
              List.of(
                  new Option<>(Optional.empty(), "auto", "Automatic"),
                  new Option<>(Optional.of(TimeLabel.START), "start", "Start of the interval"),
                  new Option<>(Optional.of(TimeLabel.MIDDLE), "middle", "Middle of the interval"),
                  new Option<>(Optional.of(TimeLabel.END), "end", "End of the interval"),
                  new Option<>(
                      Optional.of(TimeLabel.INSTANT), "instant", "An instantaneous reading")))
          .described(
              "The moment that a timestamp marks. An hourly row with the timestamp 10:00"
                  + " covers 10:00 to 11:00 (start), 09:30 to 10:30 (middle) or 09:00 to 10:00 (end,"
                  + " as in most loggers), or it is a reading taken at 10:00 (instant). A date"
                  + " without a time always means the whole day.")
          .inSection(SECTION);

  public static final Setting<Optional<TimeStep>> INTERVAL =
      Setting.<Optional<TimeStep>>text(
              "interval",
              "Interval",
              "",
              text -> isAuto(text) ? Optional.empty() : Optional.of(TimeStep.parse(text)))
          .described(
              "The length of time that one row covers. By default it is detected from the"
                  + " timestamps.")
          .inSection(SECTION)
          .pickedFrom(
              PickList.of(
                  new Suggestion("", "Automatic"),
                  new Suggestion("1s", "1 second"),
                  new Suggestion("10s", "10 seconds"),
                  new Suggestion("30s", "30 seconds"),
                  new Suggestion("1min", "1 minute"),
                  new Suggestion("3min", "3 minutes"),
                  new Suggestion("5min", "5 minutes"),
                  new Suggestion("10min", "10 minutes"),
                  new Suggestion("15min", "15 minutes"),
                  new Suggestion("30min", "30 minutes"),
                  new Suggestion("1h", "1 hour"),
                  new Suggestion("3h", "3 hours"),
                  new Suggestion("1d", "1 day"),
                  new Suggestion("month", "1 month")))
          .withPlaceholder("For example, 20s, 2min, 6h or 10d");

  public static final Setting<Optional<RadiationUnit>> UNIT =
      Setting.choice("unit", "Radiation unit", units())
          .described(
              "The unit of the global, direct and diffuse values. A unit of energy, such as"
                  + " MJ/m², means the total over the row's interval. For monthly means of daily"
                  + " totals, choose a unit per day. All values are converted to mean irradiance in"
                  + " W/m².")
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
    options.add(new Option<>(Optional.empty(), "auto", "Automatic"));
    for (RadiationUnit unit : RadiationUnit.values()) {
      options.add(new Option<>(Optional.of(unit), unit.spelling(), unit.label()));
    }
    return options;
  }
}
