package org.solarstats.engine.steps.geometry;

/** The names of columns that only the steps around the Index Builder share. */
public final class SunNames {
  /** Added where a table's own times are not the zoned starts of their intervals. */
  public static final String START = "interval_start";

  public static final String QUALITY = "quality";
  static final String G0_NORMAL = "g0_normal";
  static final String BHI = "bhi";

  private SunNames() {}
}
