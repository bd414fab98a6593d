package org.solarstats.engine.fit.interval;

import java.util.List;
import java.util.Map;

/**
 * The confidence intervals of a model.
 *
 * @param method what they assume, or after "none: " why there are none
 * @param components for each component, by the name of a parameter, "mean", "sd" or "weight"
 */
public record Intervals(String method, List<Map<String, Interval>> components) {
  public static final String WEIGHT = "weight";

  public static Intervals none(String reason) {
    return new Intervals("none: " + reason, List.of());
  }
}
