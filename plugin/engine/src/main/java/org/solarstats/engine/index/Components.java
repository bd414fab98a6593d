package org.solarstats.engine.index;

import org.solarstats.engine.sun.Millis;

/** Global, beam and diffuse irradiance on the horizontal, which are tied by G = B + D. */
public final class Components {
  private Components() {}

  /**
   * Whether mean DNI gives the beam on the horizontal. Over more than an hour it does not, since it
   * hides whether the sun shone while high or while low.
   */
  public static boolean canProject(long length) {
    return length <= Millis.HOUR;
  }

  /** DNI times the interval's mean cosine of the zenith angle, which is g0 over g0 normal. */
  public static double beam(double dni, double g0, double g0Normal) {
    return dni * (g0 / g0Normal);
  }
}
