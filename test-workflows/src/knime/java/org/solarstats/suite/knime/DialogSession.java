package org.solarstats.suite.knime;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.solarstats.engine.settings.Setting;
import org.solarstats.engine.step.Step;

/**
 * One node's open dialog with its advanced settings, and the values that have been chosen in it.
 */
final class DialogSession {
  private final Step step;
  private final Node node;
  private final List<String> columns;
  private final Map<String, String> chosen;
  private DrawnDialog dialog;

  DialogSession(Step step, Node node) throws Exception {
    this.step = step;
    this.node = node;
    this.columns = step.inputs().isEmpty() ? List.of() : node.inputColumns();
    this.chosen = AppliedSettings.stored(step, node);
    open();
  }

  Step step() {
    return step;
  }

  SettingControls controlsOf(String key) {
    return new SettingControls(
        step.settings().stream().filter(each -> each.key().equals(key)).findFirst().orElseThrow(),
        columns);
  }

  /** The setting's controls as they are drawn now, of which there must be one. */
  List<DrawnControl> drawn(SettingControls wanted) {
    List<DrawnControl> all = dialog.controls();
    List<DrawnControl> own = wanted.in(all);
    assertThat(own).withFailMessage(() -> "No '" + wanted.label() + "' among " + all).isNotEmpty();
    return own;
  }

  /** Makes the choices on which a setting depends. */
  void reveal(SettingControls hidden) {
    Optional<Setting.Condition> condition = hidden.setting().condition();
    if (condition.isPresent()) {
      String key = condition.get().key();
      SettingControls other = controlsOf(key);
      reveal(other);
      if (!condition.get().spellings().contains(chosen.get(key))) {
        assertThat(hidden.in(dialog.controls())).as("controls that do not apply").isEmpty();
        String spelling = condition.get().spellings().get(0);
        DrawnControl control = drawn(other).get(0);
        if (control.kind() == DrawnControl.Kind.TICK_BOX) {
          control.toggle();
        } else {
          control.pick(other.entryFor(spelling, control));
        }
        chosen.put(key, spelling);
      }
    }
    if (hidden.setting().suppliedBy().isPresent() && hidden.in(dialog.controls()).isEmpty()) {
      dialog.control(SettingControls.SHOW_SUPPLIED).toggle();
    }
  }

  boolean warns() {
    return !dialog.warnings().isEmpty();
  }

  /** Presses Apply, and returns the text that the node then stores under this key. */
  String apply(String key) throws Exception {
    dialog.apply();
    return AppliedSettings.stored(step, node).get(key);
  }

  /** The node must now have this value, and every other one must be as it was. */
  void expect(String key, String text) throws Exception {
    chosen.put(key, text);
    AppliedSettings.check(step, node, chosen, applying(chosen));
  }

  /** The texts that the step would get if this one were chosen too. */
  Map<String, String> with(String key, String text) {
    Map<String, String> texts = new HashMap<>(chosen);
    texts.put(key, text);
    return applying(texts);
  }

  /** Closes the dialog and opens it again. */
  void open() throws Exception {
    dialog = Editor.dialogOf(node);
    dialog.showAdvanced();
  }

  /** Each setting that has been changed must be shown the same when the dialog is opened again. */
  void checkAfterReopening() throws Exception {
    List<String> before = changed();
    open();
    assertThat(changed()).as("the dialog when it is opened again").isEqualTo(before);
  }

  private List<String> changed() {
    List<DrawnControl> all = dialog.controls();
    return step.settings().stream()
        .filter(setting -> !chosen.get(setting.key()).equals(setting.defaultText()))
        .flatMap(setting -> controlsOf(setting.key()).in(all).stream())
        .map(control -> control.label() + ": " + control.chosen())
        .toList();
  }

  /** Leaves out the settings that another one hides, which must not reach the step. */
  private Map<String, String> applying(Map<String, String> texts) {
    Map<String, String> applying = new HashMap<>(texts);
    applying.keySet().removeIf(key -> !applies(key, texts));
    return applying;
  }

  private boolean applies(String key, Map<String, String> texts) {
    return controlsOf(key)
        .setting()
        .condition()
        .map(when -> when.spellings().contains(texts.get(when.key())) && applies(when.key(), texts))
        .orElse(true);
  }
}
