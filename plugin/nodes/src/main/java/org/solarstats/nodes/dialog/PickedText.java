package org.solarstats.nodes.dialog;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.solarstats.engine.settings.PickList;
import org.solarstats.engine.settings.Setting;
import org.solarstats.engine.settings.Suggestion;
import org.solarstats.engine.settings.TextList;

/**
 * A setting's text as the controls of its {@link PickList} hold it.
 *
 * @param picks the entry chosen in each list
 * @param typed the text field, which counts while the first list is on {@link #OTHER}
 */
record PickedText(List<String> picks, String typed) {
  static final String OTHER = "<other>";

  static PickedText of(Setting<?> setting, String text) {
    PickList list = setting.pickList().orElseThrow();
    List<String> items = list.mostItems() == 1 ? List.of(text.strip()) : TextList.split(text);
    List<String> picks = new ArrayList<>();
    if (list.fromData() && items.size() <= list.mostItems()) {
      items.forEach(item -> picks.add(DropDown.idOf(item)));
    } else {
      picks.add(
          list.entries().stream()
              .map(Suggestion::text)
              .filter(text.strip()::equalsIgnoreCase)
              .map(DropDown::idOf)
              .findFirst()
              .orElse(OTHER));
    }
    while (picks.size() < list.mostItems()) {
      picks.add(DropDown.AUTOMATIC);
    }
    return new PickedText(picks, picks.get(0).equals(OTHER) ? text : "");
  }

  /** The text of these controls. A list after one that is on its empty entry is hidden. */
  static String textOf(@Nullable String typed, @Nullable String... picks) {
    if (OTHER.equals(picks[0])) {
      return Objects.requireNonNullElse(typed, "");
    }
    List<String> items = new ArrayList<>();
    for (int i = 0; i < picks.length && !DropDown.textOf(picks[i]).isEmpty(); i++) {
      items.add(DropDown.textOf(picks[i]));
    }
    return picks.length == 1 ? String.join("", items) : TextList.join(items);
  }
}
