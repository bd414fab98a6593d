package org.solarstats.engine.station.quantity;

import java.util.List;
import java.util.Optional;
import org.solarstats.engine.settings.Option;
import org.solarstats.engine.settings.Setting;

/** The settings for the units of the quantities other than radiation. */
public final class UnitSettings {
  public static final String SECTION = "Values";

  private static final Setting<Optional<UnitConversion>> SUNSHINE =
      AutomaticChoice.of(
              "sunshine-unit",
              "Sunshine unit",
              new Option<>(UnitConversion.HOURS, "h", "Hours"),
              new Option<>(UnitConversion.MINUTES, "min", "Minutes"),
              new Option<>(UnitConversion.SECONDS, "s", "Seconds"),
              new Option<>(
                  UnitConversion.HOURS_POINT_MINUTES, "hh.mm", "Hours and minutes (4.30 is 4.5 h)"),
              new Option<>(
                  UnitConversion.PERCENT_OF_DAYLIGHT, "percent", "Percent of the day length"),
              new Option<>(
                  UnitConversion.FRACTION_OF_DAYLIGHT,
                  "fraction",
                  "Fraction of the day length (n/N)"))
          .described(
              "The unit of sunshine duration. If the heading names no unit, hours are assumed. Relative sunshine is converted to hours with the astronomical day length.")
          .inSection(SECTION)
          .asAdvanced();

  private static final Setting<Optional<UnitConversion>> TEMPERATURE =
      AutomaticChoice.of(
              "temperature-unit",
              "Temperature unit",
              new Option<>(UnitConversion.CELSIUS, "C", "°C"),
              new Option<>(UnitConversion.KELVIN, "K", "Kelvin"),
              new Option<>(UnitConversion.FAHRENHEIT, "F", "°F"),
              new Option<>(UnitConversion.TENTHS_OF_CELSIUS, "0.1C", "Tenths of °C"))
          .described("The unit of the temperatures. If the heading names no unit, °C is assumed.")
          .inSection(SECTION)
          .asAdvanced();

  private static final Setting<Optional<UnitConversion>> CLOUD =
      AutomaticChoice.of(
              "cloud-unit",
              "Cloud cover unit",
              new Option<>(UnitConversion.OKTAS, "okta", "Oktas (0 to 8)"),
              new Option<>(UnitConversion.TENTHS_OF_SKY, "tenths", "Tenths (0 to 10)"),
              new Option<>(UnitConversion.PERCENT_OF_SKY, "percent", "Percent"),
              new Option<>(UnitConversion.FRACTION_OF_SKY, "fraction", "Fraction (0 to 1)"))
          .described(
              "The unit of cloud cover. If the heading names no unit, it is inferred from the largest value.")
          .inSection(SECTION)
          .asAdvanced();

  private static final Setting<Optional<UnitConversion>> HUMIDITY =
      AutomaticChoice.of(
              "humidity-unit",
              "Humidity unit",
              new Option<>(UnitConversion.PERCENT, "percent", "Percent"),
              new Option<>(UnitConversion.FRACTION, "fraction", "Fraction (0 to 1)"))
          .described(
              "The unit of relative humidity. If the heading names no unit, it is inferred from the largest value.")
          .inSection(SECTION)
          .asAdvanced();

  private static final Setting<Optional<UnitConversion>> PRECIPITATION =
      AutomaticChoice.of(
              "precipitation-unit",
              "Precipitation unit",
              new Option<>(UnitConversion.MILLIMETRES, "mm", "Millimetres"),
              new Option<>(UnitConversion.TENTHS_OF_MILLIMETRES, "0.1mm", "Tenths of a millimetre"),
              new Option<>(UnitConversion.CENTIMETRES, "cm", "Centimetres"),
              new Option<>(UnitConversion.METRES, "m", "Metres"),
              new Option<>(UnitConversion.INCHES, "in", "Inches"),
              new Option<>(UnitConversion.MILLIMETRES_PER_HOUR, "mm/h", "Millimetres per hour"),
              new Option<>(UnitConversion.MILLIMETRES_PER_DAY, "mm/day", "Millimetres per day"))
          .described(
              "The unit of precipitation. A depth is the total over the row's interval. If the heading names no unit, millimetres are assumed.")
          .inSection(SECTION)
          .asAdvanced();

  private UnitSettings() {}

  public static List<Setting<?>> all() {
    return List.of(SUNSHINE, TEMPERATURE, CLOUD, HUMIDITY, PRECIPITATION);
  }

  /** Of a quantity that is not radiation. */
  public static Setting<Optional<UnitConversion>> of(MeasuredQuantity quantity) {
    return switch (quantity) {
      case SUNSHINE -> SUNSHINE;
      case T_MAX, T_MIN, T_MEAN -> TEMPERATURE;
      case CLOUD -> CLOUD;
      case HUMIDITY -> HUMIDITY;
      case PRECIPITATION -> PRECIPITATION;
      case GHI, DNI, DHI -> throw new IllegalArgumentException(quantity + " is radiation");
    };
  }
}
