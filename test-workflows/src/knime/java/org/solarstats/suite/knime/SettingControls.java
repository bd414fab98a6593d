package org.solarstats.suite.knime;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.solarstats.engine.settings.Setting;
import org.solarstats.engine.settings.Suggestion;
import org.solarstats.engine.settings.Widget;

/** Which drawn controls belong to a setting, and which value each of their entries stands for. */
record SettingControls(Setting<?> setting, List<String> columns) {
  static final String SHOW_SUPPLIED = "Show the site and time settings";
  static final String OTHER = "Other (type a value)";

  /** The title, with the unit if there is one. */
  String label() {
    return setting.title() + (setting.unit().isEmpty() ? "" : " (" + setting.unit() + ")");
  }

  /** The control with the setting's label, and those that a choice in it has revealed. */
  List<DrawnControl> in(List<DrawnControl> drawn) {
    List<DrawnControl> own = new ArrayList<>();
    for (DrawnControl control : drawn) {
      if (own.isEmpty() ? control.label().equals(label()) : follows(own.get(0), control)) {
        own.add(control);
      } else if (!own.isEmpty()) {
        break;
      }
    }
    return own;
  }

  /** Empty for an entry that the setting does not declare, and that is no column of the input. */
  Optional<String> valueOf(String entry) {
    if (setting.widget() instanceof Widget.OneColumn
        || setting.widget() instanceof Widget.Columns) {
      return Optional.of(entry).filter(columns::contains);
    }
    Stream<Suggestion> declared =
        setting.widget() instanceof Widget.Choice choice
            ? choice.options().stream().map(each -> new Suggestion(each.spelling(), each.label()))
            : setting.pickList().stream().flatMap(list -> list.entries().stream());
    // The default's entry may go on to say what was detected.
    return declared
        .filter(
            each ->
                entry.equals(each.label())
                    || (each.text().equals(setting.defaultText())
                        && entry.startsWith(each.label() + ": ")))
        .map(Suggestion::text)
        .findFirst();
  }

  String entryFor(String value, DrawnControl list) {
    return list.offered().stream()
        .filter(entry -> valueOf(entry).equals(Optional.of(value)))
        .findFirst()
        .orElseThrow(() -> new AssertionError("No entry for '" + value + "' in " + list));
  }

  private boolean follows(DrawnControl first, DrawnControl control) {
    return control.label().startsWith(setting.title() + ": ")
        || control.label().startsWith(label() + ": ")
        || (first.kind() == DrawnControl.Kind.SWITCH && first.chosen().contains(control.label()));
  }
}
