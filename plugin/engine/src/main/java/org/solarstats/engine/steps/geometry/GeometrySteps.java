package org.solarstats.engine.steps.geometry;

import java.util.List;
import org.solarstats.engine.step.Step;

/** The steps that place the sun, form indices and aggregate. */
public final class GeometrySteps {
  private GeometrySteps() {}

  public static List<Step> all() {
    return List.of(new AggregateStep(), new SunStep(), new IndexStep());
  }
}
