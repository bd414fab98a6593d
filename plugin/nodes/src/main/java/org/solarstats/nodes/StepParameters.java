package org.solarstats.nodes;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.InvalidSettingsException;
import org.knime.node.parameters.NodeParameters;
import org.solarstats.engine.run.InputException;
import org.solarstats.engine.settings.Setting;
import org.solarstats.engine.settings.Settings;
import org.solarstats.engine.settings.TextList;
import org.solarstats.engine.settings.Widget;
import org.solarstats.engine.step.Step;
import org.solarstats.engine.steps.Steps;

/**
 * A node's dialog and stored settings. The build generates a subclass for each step, with an
 * annotated field for each setting.
 */
abstract class StepParameters implements NodeParameters {

  abstract Step step();

  /** The value of the field for the setting with this key. */
  abstract @Nullable Object valueOf(String key);

  static Setting<?> setting(String command, String key) {
    return Steps.named(command).settings().stream()
        .filter(setting -> setting.key().equals(key))
        .findFirst()
        .orElseThrow();
  }

  /** KNIME does not hold flow variables to a widget's limits, so the step checks every value. */
  @Override
  public final void validate() throws InvalidSettingsException {
    try {
      Settings unused = settings();
    } catch (InputException e) {
      throw new InvalidSettingsException(Wording.of(e), e);
    }
  }

  /** A setting that the dialog hides takes its default, so that no unseen value has an effect. */
  final Settings settings() {
    Step step = step();
    Map<String, String> texts = new HashMap<>();
    for (Setting<?> setting : step.settings()) {
      if (isShown(setting)) {
        texts.put(setting.key(), textOf(setting));
      }
    }
    return step.configure(texts);
  }

  private boolean isShown(Setting<?> setting) {
    return setting
        .condition()
        .map(
            condition -> {
              Setting<?> other = setting(step().command(), condition.key());
              String spelling = textOf(other).strip();
              return isShown(other)
                  && condition.spellings().stream().anyMatch(spelling::equalsIgnoreCase);
            })
        .orElse(true);
  }

  private String textOf(Setting<?> setting) {
    Object value = valueOf(setting.key());
    if (value == null
        || (setting.widget() instanceof Widget.OneColumn && value.equals(Choices.AUTOMATIC))) {
      return "";
    } else if (value instanceof String[] items) {
      return TextList.join(List.of(items));
    } else if (value instanceof Optional<?> number) {
      return OptionalNumber.textOf(setting, number);
    }
    return value.toString();
  }
}
