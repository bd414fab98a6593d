package org.solarstats.engine.settings;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.solarstats.engine.run.InputException;

/** The values of a step's settings. Each is valid on its own, or this object would not exist. */
public final class Settings {
  private final Map<String, String> texts;

  private Settings(Map<String, String> texts) {
    this.texts = texts;
  }

  /** The given texts by key, and defaults for the rest. */
  public static Settings of(List<Setting<?>> declared, Map<String, String> given) {
    Map<String, String> texts = new HashMap<>();
    for (Setting<?> setting : declared) {
      String text = given.getOrDefault(setting.key(), setting.defaultText());
      var unused = setting.parse(text);
      texts.put(setting.key(), text);
    }
    for (String key : given.keySet()) {
      if (!texts.containsKey(key)) {
        throw new InputException(
            "There is no setting '%s'. The settings are: %s."
                .formatted(key, String.join(", ", declared.stream().map(Setting::key).toList())));
      }
    }
    return new Settings(texts);
  }

  /** Parses anew, so read settings once, outside loops. */
  public <T> T get(Setting<T> setting) {
    String text = texts.get(setting.key());
    if (text == null) {
      throw new IllegalArgumentException("The step does not declare " + setting);
    }
    return setting.parse(text);
  }
}
