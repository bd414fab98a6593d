package org.solarstats.suite.knime;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;
import org.openqa.selenium.By;
import org.openqa.selenium.Dimension;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.Point;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

/**
 * Stands for KNIME's editor: a page in Chromium that shows a node's real dialog, in a side panel of
 * 400 pixels, or its view. One browser serves the whole suite.
 */
final class Editor {
  private static final Dimension WINDOW = new Dimension(1100, 1000);
  private static final Point APPLY_BUTTON = new Point(450, 15);
  private static final int TALLEST_PICTURE = 5000;
  private static final String PICTURES = System.getProperty("knime.pictures");

  private static Editor running;

  private final EditorServer server = new EditorServer();
  private final Chromium browser = Chromium.start();

  private Editor() throws IOException {
    browser.driver().manage().window().setSize(WINDOW);
    browser.driver().get(server.address());
  }

  static DrawnDialog dialogOf(Node node) throws IOException {
    Editor editor = running();
    editor.call("openDialog", editor.server.dialogOf(node), node.hasView());
    return new DrawnDialog(editor);
  }

  /** Opens the node's view, saves its picture under this name, and returns its visible text. */
  static String viewOf(Node node, String picture) throws IOException {
    Editor editor = running();
    editor.call("openView", editor.server.viewOf(node));
    editor.picture(picture, "view", () -> editor.<Long>call("viewHeight").intValue());
    return editor.call("viewText");
  }

  /** Ends the browser, if any test has started it. */
  static void quit() {
    if (running != null) {
      running.browser.close();
      running.server.close();
      running = null;
    }
  }

  private static Editor running() throws IOException {
    if (running == null) {
      running = new Editor();
    }
    return running;
  }

  /** Calls a function of embedder.js or form.js, once the page has nothing left to do. */
  @SuppressWarnings("unchecked")
  <T> T call(String function, Object... arguments) {
    return (T)
        browser
            .driver()
            .executeScript(
                "return editor(arguments[0], arguments[1])", function, Arrays.asList(arguments));
  }

  /** Clicks the first visible match within {@code parent}, or the dialog, with this text if any. */
  void click(WebElement parent, String selector, String text) {
    pointAt(parent, selector, text).click().perform();
  }

  void doubleClick(WebElement parent, String selector, String text) {
    // A list may move when the mouse first enters it.
    pointAt(parent, selector, text).perform();
    pointAt(parent, selector, text).doubleClick().perform();
  }

  /** Clicks a field, replaces its text, and leaves it. */
  void type(WebElement parent, String selector, String text) {
    Keys command = System.getProperty("os.name").startsWith("Mac") ? Keys.COMMAND : Keys.CONTROL;
    pointAt(parent, selector, null)
        .click()
        .keyDown(command)
        .sendKeys("a")
        .keyUp(command)
        .sendKeys(text, Keys.TAB)
        .perform();
  }

  void pressApply() {
    mouse().moveToLocation(APPLY_BUTTON.x, APPLY_BUTTON.y).click().perform();
  }

  private Actions pointAt(WebElement parent, String selector, String text) {
    Map<String, Object> place = call("reach", parent, selector, text);
    if (place.containsKey("obstacle")) {
      throw new AssertionError(
          "Cannot click '%s' (%s): %s".formatted(text, selector, place.get("obstacle")));
    }
    return mouse()
        .moveToLocation(((Long) place.get("x")).intValue(), ((Long) place.get("y")).intValue());
  }

  boolean shows(String selector, String text) {
    return call("shows", selector, text);
  }

  List<String> texts(String selector) {
    return call("texts", selector);
  }

  private Actions mouse() {
    return new Actions(browser.driver(), Duration.ZERO);
  }

  List<String> consoleErrors() {
    return browser.consoleErrors();
  }

  /** Saves an element without scrolling, if the property {@code knime.pictures} names a folder. */
  void picture(String name, String id, IntSupplier height) throws IOException {
    if (PICTURES == null) {
      return;
    }
    mouse().moveToLocation(WINDOW.width - 50, 0).perform();
    int needed = Math.min(height.getAsInt(), TALLEST_PICTURE);
    var window = browser.driver().manage().window();
    window.setSize(new Dimension(WINDOW.width, needed + WINDOW.height));
    call("setHeight", id, needed + "px");
    Files.write(
        Files.createDirectories(Path.of(PICTURES)).resolve(name + ".png"),
        browser.driver().findElement(By.id(id)).getScreenshotAs(OutputType.BYTES));
    call("setHeight", id, "");
    window.setSize(WINDOW);
  }
}
