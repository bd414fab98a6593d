package org.solarstats.engine.report.page;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.solarstats.engine.settings.Setting;
import org.solarstats.engine.step.Step;

/** A step with those of its settings that are not left at their defaults. */
public record StepCall(Step step, Map<String, String> texts) {
  /** An empty text leaves the setting as it is. */
  public StepCall with(String key, String text) {
    Map<String, String> all = new LinkedHashMap<>(texts);
    if (!text.isEmpty()) {
      all.put(key, text);
    }
    return new StepCall(step, all);
  }

  /** Steps hold no state, so two of one command are the same. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof StepCall call
        && step.command().equals(call.step.command())
        && texts.equals(call.texts);
  }

  @Override
  public int hashCode() {
    return Objects.hash(step.command(), texts);
  }

  public Setting<?> setting(String key) {
    return step.settings().stream().filter(s -> s.key().equals(key)).findFirst().orElseThrow();
  }
}
