package org.solarstats.engine.station.quantity;

import org.solarstats.engine.table.Names;

/** What a station measures. */
public enum MeasuredQuantity {
  GHI(Names.GHI, "ghi", "Global horizontal"),
  DNI(Names.DNI, "dni", "Direct normal"),
  DHI(Names.DHI, "dhi", "Diffuse horizontal"),
  SUNSHINE(Names.SUNSHINE, "sunshine", "Sunshine duration"),
  T_MAX(Names.T_MAX, "t-max", "Maximum temperature"),
  T_MIN(Names.T_MIN, "t-min", "Minimum temperature"),
  T_MEAN(Names.T_MEAN, "t-mean", "Mean temperature"),
  CLOUD(Names.CLOUD, "cloud", "Cloud cover"),
  HUMIDITY(Names.HUMIDITY, "humidity", "Relative humidity"),
  PRECIPITATION(Names.PRECIPITATION, "precipitation", "Precipitation");

  private final String column;
  private final String key;
  private final String title;

  MeasuredQuantity(String column, String key, String title) {
    this.column = column;
    this.key = key;
    this.title = title;
  }

  /** Its name in the station table. */
  public String column() {
    return column;
  }

  /** The start of its setting's key. */
  public String key() {
    return key;
  }

  public String title() {
    return title;
  }

  public boolean isRadiation() {
    return this == GHI || this == DNI || this == DHI;
  }

  /**
   * Whether it is only a predictor for regressions, whose faults must not stop a file's reading.
   */
  public boolean isAuxiliary() {
    return this == CLOUD || this == HUMIDITY || this == PRECIPITATION;
  }
}
