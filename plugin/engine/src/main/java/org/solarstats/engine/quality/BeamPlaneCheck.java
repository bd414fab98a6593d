package org.solarstats.engine.quality;

import org.solarstats.engine.sun.Millis;

/**
 * Whether a column of direct normal irradiance in truth holds the beam on a horizontal plane. It
 * then equals global minus diffuse, and never exceeds global. True DNI is far above both when the
 * sun is low and the sky is clear.
 */
public final class BeamPlaneCheck {
  private static final int LEAST_ROWS = 10;

  /** W/m² of global minus diffuse. With less, the instruments' errors decide. */
  private static final double LEAST_BEAM = 30;

  /** Mean W/m² above the atmosphere: a sun from about 6° to 45° high. */
  private static final double LOW_SUN = 140;

  private static final double MIDDLE_SUN = 960;

  /** Without diffuse: a sun below about 22°, or a day of a winter outside the tropics. */
  private static final double HIGHEST_G0_OF_SHORT_ROW = 500;

  private static final double HIGHEST_G0_OF_LONG_ROW = 300;
  private static final double CLEAR = 0.6;

  private long tested;
  private long horizontal;

  /** Takes a row's irradiances in W/m², any of which may be missing. */
  public void add(double ghi, double dni, double dhi, double g0, long length) {
    // A tracker that has lost the sun is another fault, which the closure test finds.
    if (!(dni > LEAST_BEAM / 2) || !RowChecks.isByDay(g0, length)) {
      return;
    }
    boolean isShort = Millis.isShort(length);
    double beam = ghi - dhi;
    if (beam > LEAST_BEAM && (!isShort || (g0 > LOW_SUN && g0 < MIDDLE_SUN))) {
      tested++;
      horizontal += Math.abs(dni - beam) < 0.12 * beam ? 1 : 0;
    } else if (Double.isNaN(dhi)
        && ghi > CLEAR * g0
        && ghi < g0
        && g0 < (isShort ? HIGHEST_G0_OF_SHORT_ROW : HIGHEST_G0_OF_LONG_ROW)) {
      tested++;
      horizontal += dni < ghi && dni > 0.3 * ghi ? 1 : 0;
    }
  }

  public boolean isTestable() {
    return tested >= LEAST_ROWS;
  }

  /** The share of the tested rows in which the column looks like the horizontal beam. */
  public double share() {
    return (double) horizontal / tested;
  }

  public boolean isHorizontal() {
    return isTestable() && share() > 0.6;
  }
}
