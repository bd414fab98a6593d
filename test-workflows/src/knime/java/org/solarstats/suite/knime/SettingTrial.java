package org.solarstats.suite.knime;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.solarstats.engine.run.InputException;
import org.solarstats.engine.settings.Setting;
import org.solarstats.engine.settings.TextList;
import org.solarstats.engine.settings.Widget;

/**
 * Operates every control of one setting. After each choice it presses Apply, and checks what the
 * node has stored and what its engine gets.
 */
final class SettingTrial {
  private final DialogSession session;
  private final SettingControls controls;
  private final Setting<?> setting;

  SettingTrial(DialogSession session, String key) {
    this.session = session;
    this.controls = session.controlsOf(key);
    this.setting = controls.setting();
  }

  void run() throws Exception {
    session.reveal(controls);
    DrawnControl control = drawn().get(0);
    switch (control.kind()) {
      case TICK_BOX -> {
        control.toggle();
        if (setting.widget() instanceof Widget.Folder) {
          apply(Canvas.DATA + "results");
          browse(last(drawn()), Files.createTempDirectory("results"), "");
        } else {
          apply(String.valueOf(control.chosen().isEmpty()));
        }
      }
      case NUMBER, TEXT -> type(control);
      case TWIN_LIST, TICK_BOXES, COMBO_BOX -> pickSeveral(control);
      case DROP_DOWN, SWITCH -> {
        if (setting.widget() instanceof Widget.File) {
          browseBothWays(control);
        } else if (setting.pickList().isPresent()) {
          pickOrType(control);
        } else {
          assertThat(pickDeclared(control)).as("another entry of %s", control).isTrue();
          if (session.warns() && setting.widget() instanceof Widget.Choice) {
            // A choice that does not suit the file would leave later lists without its columns.
            backToDefault();
          }
        }
      }
      case FILE, UNKNOWN -> throw new AssertionError("No setting begins with " + control);
    }
  }

  private String type(DrawnControl field) throws Exception {
    String text =
        ExampleValues.of(setting)
            .filter(this::isAccepted)
            .findFirst()
            .orElseThrow(() -> new AssertionError("No example value suits " + setting));
    field.type(text);
    apply(text);
    return text;
  }

  /** Moves two entries to the other side. */
  private void pickSeveral(DrawnControl list) throws Exception {
    assertThat(list.offered()).as("the entries of %s", list).hasSizeGreaterThan(1);
    List<String> chosen = new ArrayList<>(list.chosen());
    for (String entry : List.of(last(list.offered()), list.offered().get(0))) {
      list.pick(entry);
      if (!chosen.remove(entry)) {
        chosen.add(entry);
      }
    }
    List<String> shown = drawn().get(0).chosen();
    assertThat(shown).containsExactlyInAnyOrderElementsOf(chosen);
    apply(TextList.join(shown.stream().map(e -> controls.valueOf(e).orElseThrow()).toList()));
  }

  /** Picks the last entry that the step accepts, and returns whether there was one. */
  private boolean pickDeclared(DrawnControl list) throws Exception {
    assertThat(list.offered()).as("the entries of %s", list).containsAll(list.chosen());
    for (int i = list.offered().size() - 1; i >= 0; i--) {
      String entry = list.offered().get(i);
      Optional<String> text = controls.valueOf(entry).filter(this::isAccepted);
      if (text.isPresent() && !list.chosen().contains(entry)) {
        list.pick(entry);
        apply(text.get());
        return true;
      }
    }
    return false;
  }

  /** A declared entry, entries from the data, a typed value, and then the default again. */
  private void pickOrType(DrawnControl list) throws Exception {
    pickDeclared(list);
    // The file of these tests is a text, which has no sheets to list.
    if (setting.pickList().orElseThrow().fromData() && !setting.key().equals("sheet")) {
      pickFromTheData();
    }
    list.pick(SettingControls.OTHER);
    String typed = type(last(drawn()));
    if (setting.suppliedBy().isPresent()) {
      // Here the way back to the default must not depend on a box that was ticked earlier.
      session.open();
      assertThat(last(drawn()).chosen()).containsExactly(typed);
    }
    backToDefault();
  }

  private void backToDefault() throws Exception {
    DrawnControl first = drawn().get(0);
    first.pick(controls.entryFor(setting.defaultText(), first));
    apply(setting.defaultText());
  }

  /** Fills one list after another, with entries such as "GHI" or "Month: 7". */
  private void pickFromTheData() throws Exception {
    List<String> picked = new ArrayList<>();
    for (int item = 0; item < setting.pickList().orElseThrow().mostItems(); item++) {
      DrawnControl list = drawn().get(item);
      String entry =
          list.offered().stream()
              .skip(1)
              .filter(each -> controls.valueOf(each).isEmpty())
              .filter(each -> !each.equals(SettingControls.OTHER))
              .filter(each -> picked.stream().noneMatch(p -> subject(p).equals(subject(each))))
              .findFirst()
              .orElseThrow(() -> new AssertionError("The data add no entry to " + list));
      list.pick(entry);
      picked.add(entry);
    }
    String stored = session.apply(setting.key());
    List<String> items = TextList.split(stored);
    assertThat(items).hasSameSizeAs(picked);
    for (int item = 0; item < items.size(); item++) {
      assertThat(picked.get(item)).containsIgnoringCase(items.get(item).replace("=", ": "));
    }
    session.expect(setting.key(), stored);
  }

  private void browseBothWays(DrawnControl target) throws Exception {
    Path folder = Files.createTempDirectory("station files");
    Path file = Wiring.writeTwoDays(folder.resolve("my station.csv"));
    target.pick("Folder");
    browse(last(drawn()), folder, "/");
    target.pick("File");
    browse(last(drawn()), file, "");
  }

  private void browse(DrawnControl chooser, Path path, String ending) throws Exception {
    chooser.browseTo(path, null);
    apply(path.toRealPath() + ending);
  }

  private void apply(String text) throws Exception {
    session.apply(setting.key());
    session.expect(setting.key(), text);
  }

  private boolean isAccepted(String text) {
    try {
      return session.step().configure(session.with(setting.key(), text)) != null;
    } catch (InputException e) {
      return false;
    }
  }

  private List<DrawnControl> drawn() {
    return session.drawn(controls);
  }

  private static String subject(String entry) {
    return entry.split(": ", -1)[0];
  }

  private static <T> T last(List<T> items) {
    return items.get(items.size() - 1);
  }
}
