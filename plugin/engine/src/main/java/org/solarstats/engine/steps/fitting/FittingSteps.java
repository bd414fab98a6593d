package org.solarstats.engine.steps.fitting;

import java.util.List;
import org.solarstats.engine.step.Step;

/** The steps that fit distributions. */
public final class FittingSteps {
  private FittingSteps() {}

  public static List<Step> all() {
    return List.of(new BetaFitter(), new MixtureFitter(), new DistributionFitter());
  }
}
