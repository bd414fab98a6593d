package org.solarstats.engine.station.quantity;

/** A unit in which files give radiation: a mean power, a row's energy, or an energy per day. */
public enum RadiationUnit {
  W("W/m2", 1, 1),
  WH("Wh/m2", 3600, 0),
  KWH("kWh/m2", 3.6e6, 0),
  KJ("kJ/m2", 1e3, 0),
  MJ("MJ/m2", 1e6, 0),
  J_CM2("J/cm2", 1e4, 0),
  J("J/m2", 1, 0),
  /** The langley, of the thermochemical calorie. */
  CAL_CM2("cal/cm2", 41_840, 0),
  KW("kW/m2", 1e3, 1),
  WH_DAY("Wh/m2/day", 3600, 86_400),
  KWH_DAY("kWh/m2/day", 3.6e6, 86_400),
  KJ_DAY("kJ/m2/day", 1e3, 86_400),
  MJ_DAY("MJ/m2/day", 1e6, 86_400),
  J_CM2_DAY("J/cm2/day", 1e4, 86_400),
  CAL_CM2_DAY("cal/cm2/day", 41_840, 86_400);

  private final String spelling;
  private final double joules;
  private final double period;

  /** One of the unit is so many joules on a square metre in so many seconds; 0 is the row's. */
  RadiationUnit(String spelling, double joules, double period) {
    this.spelling = spelling;
    this.joules = joules;
    this.period = period;
  }

  /** As the setting takes it: "kJ/m2". */
  public String spelling() {
    return spelling;
  }

  /** As a reader sees it: "kJ/m²". */
  public String label() {
    return spelling.replace('2', '²');
  }

  /** Whether a value is the sum over its row's interval, and so means nothing for an instant. */
  public boolean isTotal() {
    return period == 0;
  }

  /** The mean irradiance in W/m² of a row of so many seconds; NaN for the total of an instant. */
  public double irradiance(double value, double seconds) {
    if (isTotal()) {
      return seconds == joules ? value : seconds > 0 ? value * joules / seconds : Double.NaN;
    }
    return value * joules / period;
  }
}
