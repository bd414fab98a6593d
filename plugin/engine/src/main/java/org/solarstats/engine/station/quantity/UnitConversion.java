package org.solarstats.engine.station.quantity;

/** A unit of sunshine duration or temperature, and how it becomes hours or °C. */
public enum UnitConversion {
  /** Also that of radiation, which has a {@link RadiationUnit}. */
  AS_GIVEN("", 0, 1),
  HOURS("h", 0, 1),
  MINUTES("min", 0, 60),
  SECONDS("s", 0, 3600),
  /** KNMI's, in which −1 stands for less than 0.05 h. */
  TENTHS_OF_HOURS("0.1 h", 0, 10),
  CELSIUS("°C", 0, 1),
  TENTHS_OF_CELSIUS("0.1 °C", 0, 10),
  KELVIN("K", 273.15, 1),
  FAHRENHEIT("°F", 32, 1.8);

  private final String label;
  private final double zero;
  private final double divisor;

  UnitConversion(String label, double zero, double divisor) {
    this.label = label;
    this.zero = zero;
    this.divisor = divisor;
  }

  static UnitConversion usualFor(MeasuredQuantity quantity) {
    return quantity.isRadiation() ? AS_GIVEN : quantity.isTemperature() ? CELSIUS : HOURS;
  }

  public double convert(double value) {
    if (divisor == 1 && zero == 0) {
      return value;
    }
    return this == TENTHS_OF_HOURS && value == -1 ? 0 : (value - zero) / divisor;
  }

  public String label() {
    return label;
  }
}
