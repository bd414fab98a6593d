package org.solarstats.engine.steps.testing;

import java.util.List;
import org.solarstats.engine.step.Step;

/** The steps that test models and draw from them. */
public final class TestingSteps {
  private TestingSteps() {}

  public static List<Step> all() {
    return List.of(new GoodnessOfFit(), new ModelSampler());
  }
}
