package org.solarstats.suite.knime;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A node's dialog as the user sees it, whose controls are known by their labels alone. */
record DrawnDialog(Editor editor) {
  private static final String ADVANCED = ".advanced-options";

  /** The controls that are shown now, from top to bottom. */
  List<DrawnControl> controls() {
    return editor.<List<Map<String, Object>>>call("controls").stream()
        .map(drawn -> DrawnControl.of(editor, drawn))
        .toList();
  }

  DrawnControl control(String title) {
    List<DrawnControl> controls = controls();
    return controls.stream()
        .filter(control -> control.isTitled(title))
        .findFirst()
        .orElseThrow(() -> new AssertionError("No control '" + title + "' among " + controls));
  }

  /** Follows the link to the advanced settings, and returns whether the dialog had that link. */
  boolean showAdvanced() {
    boolean offered = editor.shows(ADVANCED, "Show advanced settings");
    if (offered) {
      editor.click(null, ADVANCED, null);
    }
    return offered;
  }

  /** The message boxes that are drawn as a warning or an error. */
  List<String> warnings() {
    return editor.texts(".inline-message.warning, .inline-message.error");
  }

  /** What no dialog should show, and what has gone wrong behind it since the last call. */
  List<String> faults() {
    List<String> faults = new ArrayList<>(editor.<List<String>>call("faults"));
    editor.consoleErrors().forEach(text -> faults.add("Console: " + text));
    return faults;
  }

  /** Presses Apply, which KNIME enables only after a change, and expects KNIME to accept. */
  void apply() {
    assertThat(editor.<Boolean>call("canApply")).as("Apply is enabled").isTrue();
    editor.pressApply();
    assertThat(faults()).as("the dialog's faults after Apply").isEmpty();
    assertThat(editor.<Boolean>call("applied")).as("the settings are applied").isTrue();
  }

  /** In pixels. */
  int height() {
    return editor.<Long>call("height").intValue();
  }

  void picture(String name) throws IOException {
    editor.picture(name, "dialog", this::height);
  }
}
