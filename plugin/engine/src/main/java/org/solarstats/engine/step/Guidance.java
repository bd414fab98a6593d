package org.solarstats.engine.step;

import java.util.List;
import java.util.Map;
import org.solarstats.engine.settings.Suggestion;

/**
 * What a step can tell its dialog about the user's own data before it runs.
 *
 * @param notices short texts for the top of the dialog, of which it shows {@link #MOST_NOTICES}
 * @param suggestions by a setting's key, the values that the data add to its pick list
 * @param detected by a setting's key, the value in words that the step takes if the setting is left
 *     at its default
 */
public record Guidance(
    List<Notice> notices, Map<String, List<Suggestion>> suggestions, Map<String, String> detected) {
  public static final int MOST_NOTICES = 6;
  public static final Guidance NONE = new Guidance(List.of(), Map.of(), Map.of());

  /** A heading and one paragraph of plain text. */
  public record Notice(boolean needsAction, String title, String text) {}
}
