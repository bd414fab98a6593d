package org.solarstats.engine.steps.gof;

import org.solarstats.engine.settings.Settings;

/** The levels that turn statistics into verdicts and critical values. */
record VerdictCriteria(double significance, double tolerance, double tSignificance) {
  static VerdictCriteria of(Settings settings) {
    return new VerdictCriteria(
        settings.get(GoodnessSettings.SIGNIFICANCE),
        settings.get(GoodnessSettings.TOLERANCE),
        settings.get(GoodnessSettings.T_SIGNIFICANCE));
  }
}
