package org.solarstats.suite.knime;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.openqa.selenium.Keys;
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
      case SWITCH, TICK_BOXES -> editor.find(element, "label", entry).click();
      case DROP_DOWN -> {
        editor.find(element, "[aria-haspopup]", null).click();
        editor.find(element, "[role=option]", entry).click();
      }
      case TWIN_LIST -> {
        WebElement item = editor.call("scrollTo", element, entry);
        if (item == null) {
          throw new AssertionError("No entry '" + entry + "' in " + this);
        }
        editor.mouse().doubleClick(item).perform();
      }
      case COMBO_BOX -> {
        editor.find(element, "input", null).click();
        editor.find(element, ".boxes", entry).click();
      }
      default -> throw new AssertionError(this + " has no entries");
    }
  }

  void toggle() {
    editor.find(element, "label:has([type=checkbox])", null).click();
  }

  /** Replaces the field's text, and leaves the field. */
  void type(String text) {
    WebElement field = editor.find(element, "input:not([type=checkbox]), textarea", null);
    field.click();
    Keys command = System.getProperty("os.name").startsWith("Mac") ? Keys.COMMAND : Keys.CONTROL;
    field.sendKeys(Keys.chord(command, "a"), text.isEmpty() ? Keys.DELETE : text, Keys.TAB);
  }

  /** Walks to a file or folder in KNIME's file chooser, and saves a picture unless that is null. */
  void browseTo(Path target, String picture) throws IOException {
    editor.find(element, ".flex-row button", null).click();
    new DrawnFileChooser(editor).choose(target, picture);
  }

  @Override
  public String toString() {
    return "'%s' (%s %s%s)"
        .formatted(label, kind, chosen, offered.isEmpty() ? "" : " of " + offered);
  }
}
