package org.solarstats.nodes;

import java.util.regex.Pattern;
import org.solarstats.engine.run.InputException;

/** The engine's messages as KNIME's users should read them. */
final class Wording {
  /** The engine names a setting as {@code 'Latitude' (--latitude)}, and a dialog has no flags. */
  private static final Pattern FLAG = Pattern.compile("(?<=') \\(--[a-z0-9-]+\\)");

  private Wording() {}

  static String of(String message) {
    return FLAG.matcher(message).replaceAll("");
  }

  static String of(InputException refusal) {
    return of(String.valueOf(refusal.getMessage()));
  }
}
