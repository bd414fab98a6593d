package org.solarstats.engine.station.quantity;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.solarstats.engine.settings.Option;
import org.solarstats.engine.settings.Setting;

/** Makes the settings that overrule one of the reader's guesses. */
public final class AutomaticChoice {
  private AutomaticChoice() {}

  /** A choice whose default, "auto", gives no value. */
  @SafeVarargs
  public static <T> Setting<Optional<T>> of(String key, String title, Option<T>... given) {
    List<Option<Optional<T>>> options = new ArrayList<>();
    options.add(new Option<>(Optional.empty(), "auto", "Automatic"));
    for (Option<T> option : given) {
      options.add(new Option<>(Optional.of(option.value()), option.spelling(), option.label()));
    }
    return Setting.choice(key, title, options);
  }
}
