package org.solarstats.engine.steps.modelling;

import java.util.List;
import org.solarstats.engine.step.Step;

/** The steps that regress, convolve, apply and list models. */
public final class ModellingSteps {
  private ModellingSteps() {}

  public static List<Step> all() {
    return List.of(
        new BeamDiffuseConvolution(),
        new RegressionModel(),
        new ModelApplier(),
        new PublishedModels());
  }
}
