package org.solarstats.engine.table;

/** The columns that several steps read or write. docs/reference/tables.md defines them. */
public final class Names {
  public static final String STATION = "station";
  public static final String LATITUDE = "latitude";
  public static final String LONGITUDE = "longitude";
  public static final String ALTITUDE = "altitude";
  public static final String TIME = "time";
  public static final String INTERVAL = "interval_s";
  public static final String GHI = "ghi";
  public static final String DNI = "dni";
  public static final String DHI = "dhi";
  public static final String SUNSHINE = "sunshine_h";
  public static final String T_MAX = "t_max";
  public static final String T_MIN = "t_min";
  public static final String T_MEAN = "t_mean";
  public static final String CLOUD = "cloud_okta";
  public static final String HUMIDITY = "humidity_percent";
  public static final String PRECIPITATION = "precipitation_mm";

  public static final String ZENITH = "zenith";
  public static final String AIR_MASS = "air_mass";
  public static final String G0 = "g0";
  public static final String DAY_LENGTH = "day_length_h";
  public static final String GHI_CLEAR = "ghi_clear";

  public static final String KT = "kt";
  public static final String KD = "kd";
  public static final String KB = "kb";
  public static final String DIFFUSE_FRACTION = "diffuse_fraction";
  public static final String KC = "kc";
  public static final String KC_BEAM = "kc_beam";
  public static final String KC_DIFFUSE = "kc_diffuse";
  public static final String SUNSHINE_FRACTION = "sunshine_fraction";
  public static final String MONTH = "month";
  public static final String AIR_MASS_CLASS = "air_mass_class";
  public static final String INDEX_STATUS = "index_status";

  private Names() {}
}
