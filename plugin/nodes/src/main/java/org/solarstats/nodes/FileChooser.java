package org.solarstats.nodes;

import org.knime.core.webui.node.dialog.defaultdialog.internal.file.FileSelection;
import org.knime.filehandling.core.connections.FSLocation;

/**
 * Stores the choice of KNIME's file chooser as one string, which a string flow variable can set.
 * The chooser is not public API, so only this class looks inside its value.
 */
abstract class FileChooser extends StoredAsText<FileSelection> {
  private static final String WORKFLOW_DATA = "knime://knime.workflow/data/";
  private static final String DATA_AREA = "knime.workflow.data";
  private static final String TIMEOUT_MS = "10000";

  FileChooser(String key) {
    super(key);
  }

  static FileSelection selectionOf(String location) {
    if (location.startsWith(WORKFLOW_DATA)) {
      String path = WorkflowFiles.unescape(location.substring(WORKFLOW_DATA.length()));
      return new FileSelection(new FSLocation("RELATIVE", DATA_AREA, path));
    }
    return new FileSelection(
        WorkflowFiles.isAddress(location)
            ? new FSLocation("CUSTOM_URL", TIMEOUT_MS, location)
            : new FSLocation("LOCAL", null, location));
  }

  static String locationOf(FileSelection selection) {
    FSLocation location = selection.getFSLocation();
    if (!location.getFileSystemCategory().equals("RELATIVE")) {
      return location.getPath();
    }
    String base = location.getFileSystemSpecifier().orElseThrow();
    return (base.equals(DATA_AREA) ? WORKFLOW_DATA : "knime://" + base + "/")
        + WorkflowFiles.escape(location.getPath());
  }

  @Override
  final FileSelection parse(String text) {
    return selectionOf(text);
  }

  @Override
  final String format(FileSelection value) {
    return locationOf(value);
  }
}
