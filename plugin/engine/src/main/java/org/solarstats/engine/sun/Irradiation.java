package org.solarstats.engine.sun;

/** A unit of energy on a square metre, and the ending of the columns that are in it. */
public enum Irradiation {
  WH("Wh/m2", "wh", 3600),
  KWH("kWh/m2", "kwh", 3.6e6),
  MJ("MJ/m2", "mj", 1e6);

  private final String spelling;
  private final String ending;
  private final double joules;

  Irradiation(String spelling, String ending, double joules) {
    this.spelling = spelling;
    this.ending = ending;
    this.joules = joules;
  }

  /** As a setting takes it: "kWh/m2". */
  public String spelling() {
    return spelling;
  }

  /** As a reader sees it: "kWh/m²". */
  public String label() {
    return spelling.replace('2', '²');
  }

  /** The name of a column in this unit: "h0" gives "h0_kwh". */
  public String column(String symbol) {
    return symbol + "_" + ending;
  }

  /**
   * The irradiation of an interval with this mean irradiance in W/m²; of an interval of several
   * days, the mean daily irradiation. An instant has none.
   */
  public double of(double irradiance, double seconds) {
    if (seconds == 0) {
      return Double.NaN;
    }
    boolean perDay = Millis.isSeveralDays(Math.round(seconds * Millis.SECOND));
    return irradiance * (perDay ? 86_400 : seconds) / joules;
  }
}
