package org.solarstats.engine.steps.testing;

import org.solarstats.engine.settings.Settings;

/** The levels that turn statistics into verdicts and critical values. */
record Criteria(double significance, double tolerance, double tSignificance) {
  static Criteria of(Settings settings) {
    return new Criteria(
        settings.get(GoodnessSettings.SIGNIFICANCE),
        settings.get(GoodnessSettings.TOLERANCE),
        settings.get(GoodnessSettings.T_SIGNIFICANCE));
  }
}
