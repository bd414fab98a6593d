package org.solarstats.engine.quality;

import org.solarstats.engine.text.NumberText;

/** The share of a record's radiation that falls while the sun is down, which should be none. */
public final class NightFraction {
  /** W/m² that neither twilight nor an instrument's offset gives. */
  private static final double LIGHT = 20;

  private double all;
  private double inTheDark;

  public void add(double irradiance, double g0) {
    if (irradiance > LIGHT) {
      all += irradiance;
      inTheDark += g0 == 0 ? irradiance : 0;
    }
  }

  public double share() {
    return all == 0 ? 0 : inTheDark / all;
  }

  /** Whether it is more than stray readings explain. */
  public boolean isAlarming() {
    return share() >= 0.05;
  }

  public String sentence() {
    return "%s %% of the radiation falls while the sun is down."
        .formatted(NumberText.count(100 * share()));
  }
}
