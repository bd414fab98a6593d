package org.solarstats.suite.knime;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.openqa.selenium.WebElement;

/**
 * A control as it was drawn when it was read, and the clicks and keys that operate it.
 *
 * @param offered the texts of its entries
 * @param chosen the entries that are chosen, the text that is typed, or a ticked box's label
 */
record DrawnControl(
    Editor editor,
    WebElement element,
    String label,
    Kind kind,
    List<String> offered,
    List<String> chosen) {

  private static final String BOX = "label:has(input), [role=radio], [role=checkbox]";

  /** The kinds that form.js tells apart. */
  enum Kind {
    TWIN_LIST,
    COMBO_BOX,
    DROP_DOWN,
    SWITCH,
    TICK_BOXES,
    TICK_BOX,
    FILE,
    NUMBER,
    TEXT,
    UNKNOWN
  }

  @SuppressWarnings("unchecked")
  static DrawnControl of(Editor editor, Map<String, Object> drawn) {
    return new DrawnControl(
        editor,
        (WebElement) drawn.get("element"),
        (String) drawn.get("label"),
        Kind.valueOf((String) drawn.get("kind")),
        (List<String>) drawn.get("offered"),
        (List<String>) drawn.get("chosen"));
  }

  /** A label may add a unit to the title. */
  boolean isTitled(String title) {
    return label.equals(title) || label.startsWith(title + " (");
  }

  /** Clicks an entry. In a control of several entries, that adds it to the choice or removes it. */
  void pick(String entry) {
    switch (kind) {
      case SWITCH, TICK_BOXES -> editor.click(element, BOX, entry);
      case DROP_DOWN -> {
        editor.click(element, "[aria-haspopup=listbox]", null);
        editor.click(element, "[role=option]", entry);
      }
      case TWIN_LIST -> editor.doubleClick(element, "[role=option]", entry);
      case COMBO_BOX -> {
        editor.click(element, "input", null);
        editor.click(element, ".boxes", entry);
      }
      default -> throw new AssertionError(this + " has no entries");
    }
  }

  void toggle() {
    editor.click(element, BOX, null);
  }

  /** Replaces the field's text, and leaves the field. */
  void type(String text) {
    editor.type(element, "input:not([type=checkbox]), textarea", text);
  }

  /** Walks to a file or folder in KNIME's file chooser, and saves a picture unless that is null. */
  void browseTo(Path target, String picture) throws IOException {
    editor.click(element, ".flex-row button", null);
    new DrawnFileChooser(editor).choose(target, picture);
  }

  @Override
  public String toString() {
    return "'%s' (%s %s%s)"
        .formatted(label, kind, chosen, offered.isEmpty() ? "" : " of " + offered);
  }
}
