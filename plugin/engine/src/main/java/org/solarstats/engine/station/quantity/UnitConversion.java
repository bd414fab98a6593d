package org.solarstats.engine.station.quantity;

/** A unit of a quantity other than radiation, and how it becomes that of the station table. */
public enum UnitConversion {
  /** Also that of radiation, which has a {@link RadiationUnit}. */
  AS_GIVEN("", 0, 1),
  HOURS("h", 0, 1),
  MINUTES("min", 0, 60),
  SECONDS("s", 0, 3600),
  /** KNMI's, in which −1 stands for less than 0.05 h. */
  TENTHS_OF_HOURS("0.1 h", 0, 10),
  /** 4.30 is four and a half hours. */
  HOURS_POINT_MINUTES("hours and minutes (hh.mm)", 0, 1),
  /** Becomes a fraction, which is multiplied by the day length once the row's day is known. */
  PERCENT_OF_DAYLIGHT("percent of the day length", 0, 100),
  FRACTION_OF_DAYLIGHT("fractions of the day length (n/N)", 0, 1),
  CELSIUS("°C", 0, 1),
  TENTHS_OF_CELSIUS("0.1 °C", 0, 10),
  KELVIN("K", 273.15, 1),
  FAHRENHEIT("°F", 32, 1.8),
  /** Eighths of the sky. The code 9, for a sky that cannot be seen, gives no value. */
  OKTAS("oktas", 0, 1),
  TENTHS_OF_SKY("tenths of the sky", 0, 1.25),
  PERCENT_OF_SKY("percent of the sky", 0, 12.5),
  FRACTION_OF_SKY("fractions of the sky", 0, 0.125),
  PERCENT("%", 0, 1),
  FRACTION("fractions from 0 to 1", 0, 0.01),
  /** The total of the row's interval. */
  MILLIMETRES("mm", 0, 1),
  /** KNMI's, in which −1 stands for less than 0.05 mm. */
  TENTHS_OF_MILLIMETRES("0.1 mm", 0, 10),
  CENTIMETRES("cm", 0, 0.1),
  METRES("m", 0, 0.001),
  INCHES("inches", 0, 1 / 25.4),
  /** A rate, which is multiplied by the row's length once that is known. */
  MILLIMETRES_PER_DAY("mm/day", 0, 1),
  /** Becomes a rate per day. */
  MILLIMETRES_PER_HOUR("mm/h", 0, 1 / 24.0);

  private final String label;
  private final double zero;
  private final double divisor;

  UnitConversion(String label, double zero, double divisor) {
    this.label = label;
    this.zero = zero;
    this.divisor = divisor;
  }

  static UnitConversion usualFor(MeasuredQuantity quantity) {
    return switch (quantity) {
      case GHI, DNI, DHI -> AS_GIVEN;
      case SUNSHINE -> HOURS;
      case T_MAX, T_MIN, T_MEAN -> CELSIUS;
      case CLOUD -> OKTAS;
      case HUMIDITY -> PERCENT;
      case PRECIPITATION -> MILLIMETRES;
    };
  }

  public double convert(double value) {
    if (this == AS_GIVEN) {
      return value;
    }
    return switch (this) {
      case TENTHS_OF_HOURS, TENTHS_OF_MILLIMETRES -> value == -1 ? 0 : value / divisor;
      case HOURS_POINT_MINUTES -> (int) value + Math.rint(value % 1 * 1e6) / 6e5;
      case OKTAS -> value == 9 ? Double.NaN : value;
      default -> (value - zero) / divisor;
    };
  }

  public boolean isShareOfDaylight() {
    return this == PERCENT_OF_DAYLIGHT || this == FRACTION_OF_DAYLIGHT;
  }

  public boolean isRate() {
    return this == MILLIMETRES_PER_DAY || this == MILLIMETRES_PER_HOUR;
  }

  public String label() {
    return label;
  }
}
