package org.solarstats.engine.steps.common;

/** The names of columns that only the steps around the Index Builder share. */
public final class SunColumnNames {
  /** Added where a table's own times are not the zoned starts of their intervals. */
  public static final String START = "interval_start";

  public static final String QUALITY = "quality";
  public static final String FAULTY = "qc_faulty";
  public static final String G0_NORMAL = "g0_normal";
  public static final String BHI = "bhi";

  private SunColumnNames() {}
}
