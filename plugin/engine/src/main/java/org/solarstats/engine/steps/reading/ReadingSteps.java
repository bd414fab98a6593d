package org.solarstats.engine.steps.reading;

import java.util.List;
import org.solarstats.engine.step.Step;

/** The steps that read files. */
public final class ReadingSteps {
  private ReadingSteps() {}

  public static List<Step> all() {
    return List.of(new StationDataReader());
  }
}
