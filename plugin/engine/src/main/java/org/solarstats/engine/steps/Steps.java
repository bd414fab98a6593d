package org.solarstats.engine.steps;

import java.util.List;
import java.util.stream.Stream;
import org.solarstats.engine.step.Step;
import org.solarstats.engine.steps.fitting.FittingSteps;
import org.solarstats.engine.steps.geometry.GeometrySteps;
import org.solarstats.engine.steps.modelling.ModellingSteps;
import org.solarstats.engine.steps.reading.ReadingSteps;
import org.solarstats.engine.steps.screening.ScreeningSteps;
import org.solarstats.engine.steps.testing.TestingSteps;

/** Every step of SolarStats. */
public final class Steps {
  private Steps() {}

  public static List<Step> all() {
    return Stream.of(
            ReadingSteps.all(),
            GeometrySteps.all(),
            ScreeningSteps.all(),
            FittingSteps.all(),
            TestingSteps.all(),
            ModellingSteps.all())
        .flatMap(List::stream)
        .toList();
  }

  /** The step of a command, such as "beta". */
  public static Step named(String command) {
    return all().stream()
        .filter(step -> step.command().equals(command))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("No step is named " + command));
  }
}
