package org.solarstats.suite.knime;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.openqa.selenium.WebElement;

/** KNIME's file chooser, while it is open over a dialog. */
record DrawnFileChooser(Editor editor) {
  private static final int PICTURE_HEIGHT = 560;

  /** Starts from the top of the local file system, and opens one folder after another. */
  void choose(Path target, String picture) throws IOException {
    Path path = target.toRealPath();
    editor.find(null, ".side-drawer .tab", "Local File System").click();
    List<WebElement> above = editor.call("find", null, ".breadcrumb .clickable", null);
    if (!above.isEmpty()) {
      above.get(0).click();
    }
    if (editor.texts(".side-drawer .item-name").contains(path.getRoot().toString())) {
      editor.mouse().doubleClick(item(path.getRoot())).perform();
    }
    for (Path folder : path.getParent()) {
      editor.mouse().doubleClick(item(folder)).perform();
    }
    item(path.getFileName()).click();
    if (picture != null) {
      editor.picture(picture, "dialog", () -> PICTURE_HEIGHT);
    }
    String button = Files.isDirectory(path) ? "Choose folder" : "Choose file";
    editor.find(null, ".side-drawer button", button).click();
  }

  private WebElement item(Path name) {
    WebElement item = editor.call("scrollTo", editor.find(null, ".explorer", null), "" + name);
    if (item == null) {
      throw new AssertionError(
          "The file chooser lists no " + name + ", but " + editor.texts(".item-name"));
    }
    return item;
  }
}
