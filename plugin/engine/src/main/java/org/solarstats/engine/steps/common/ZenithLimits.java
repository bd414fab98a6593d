package org.solarstats.engine.steps.common;

import org.solarstats.engine.settings.PickList;
import org.solarstats.engine.settings.Suggestion;

/** The limits on the solar zenith angle that dialogs list. */
public final class ZenithLimits {
  public static final PickList USUAL =
      PickList.of(
          new Suggestion("70", "70°"),
          new Suggestion("75", "75°"),
          new Suggestion("80", "80°"),
          new Suggestion("85", "85°"),
          new Suggestion("90", "90°"),
          new Suggestion("none", "No limit"));

  private ZenithLimits() {}
}
