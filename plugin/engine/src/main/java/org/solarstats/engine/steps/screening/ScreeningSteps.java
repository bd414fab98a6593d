package org.solarstats.engine.steps.screening;

import java.util.List;
import org.solarstats.engine.step.Step;

/** The steps that screen a record for faults. */
public final class ScreeningSteps {
  private ScreeningSteps() {}

  public static List<Step> all() {
    return List.of(new QualityStep());
  }
}
