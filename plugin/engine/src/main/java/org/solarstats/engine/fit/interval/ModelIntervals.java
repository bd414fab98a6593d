package org.solarstats.engine.fit.interval;

import java.util.List;
import java.util.Map;

/**
 * The confidence intervals of a model.
 *
 * @param method what they assume, or after "none: " why there are none
 * @param components for each component, by the name of a parameter, "mean", "sd" or "weight"
 */
public record ModelIntervals(String method, List<Map<String, ConfidenceInterval>> components) {
  public static final String WEIGHT = "weight";

  public static ModelIntervals none(String reason) {
    return new ModelIntervals("none: " + reason, List.of());
  }
}
