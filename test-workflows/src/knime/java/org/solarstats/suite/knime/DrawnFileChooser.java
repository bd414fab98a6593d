package org.solarstats.suite.knime;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** KNIME's file chooser, while it is open over a dialog. */
record DrawnFileChooser(Editor editor) {
  private static final String LOCAL_FILES = ".side-drawer label:first-of-type .tab";
  private static final String ITEM = ".side-drawer :is(.item-name, [data-test-id=item-name])";
  private static final String FOLDER_ABOVE = ".breadcrumb .clickable";
  private static final int PICTURE_HEIGHT = 560;

  /** Starts from the top of the local file system, and opens one folder after another. */
  void choose(Path target, String picture) throws IOException {
    Path path = target.toRealPath();
    editor.click(null, LOCAL_FILES, null);
    while (editor.shows(FOLDER_ABOVE, null)) {
      editor.click(null, FOLDER_ABOVE, null);
    }
    if (editor.shows(ITEM, path.getRoot().toString())) {
      editor.doubleClick(null, ITEM, path.getRoot().toString());
    }
    for (Path folder : path.getParent()) {
      editor.doubleClick(null, ITEM, folder.toString());
    }
    editor.click(null, ITEM, path.getFileName().toString());
    if (picture != null) {
      editor.picture(picture, "dialog", () -> PICTURE_HEIGHT);
    }
    editor.click(
        null, ".side-drawer button", Files.isDirectory(path) ? "Choose folder" : "Choose file");
  }
}
