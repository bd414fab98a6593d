package org.solarstats.nodes.dialog;

import org.knime.core.webui.node.dialog.defaultdialog.internal.file.FileSelection;
import org.knime.filehandling.core.connections.FSLocation;
import org.knime.node.parameters.widget.choices.Label;
import org.solarstats.nodes.data.WorkflowFiles;

/**
 * Turns the choice of KNIME's file chooser into one string, which a string flow variable can set.
 * The chooser is not public API, so only this class looks inside its value.
 */
final class FileChooser {
  private static final String WORKFLOW_DATA = "knime://knime.workflow/data/";

  /** The folder that a dialog proposes for a node's files. */
  static final String RESULTS = WORKFLOW_DATA + "results";

  private static final String DATA_AREA = "knime.workflow.data";
  private static final String TIMEOUT_MS = "10000";

  /** KNIME 5.8 has one chooser for files and another for folders. No workflow stores this. */
  enum Target {
    @Label(value = "File", description = "Reads one file.")
    FILE,
    @Label(value = "Folder", description = "Reads the files in a folder as one record.")
    FOLDER
  }

  private FileChooser() {}

  /** A stored folder ends with a slash, so that the dialog need not look at the disk. */
  static Target targetOf(String location) {
    return location.endsWith("/") ? Target.FOLDER : Target.FILE;
  }

  /** The value of the chooser for {@code target}, which is empty if the location is the other's. */
  static FileSelection selectionOf(String location, Target target) {
    return selectionOf(targetOf(location) == target ? location : "");
  }

  static FileSelection selectionOf(String location) {
    if (location.startsWith(WORKFLOW_DATA)) {
      String path = WorkflowFiles.unescape(location.substring(WORKFLOW_DATA.length()));
      return new FileSelection(new FSLocation("RELATIVE", DATA_AREA, path.isEmpty() ? "." : path));
    }
    return new FileSelection(
        WorkflowFiles.isAddress(location)
            ? new FSLocation("CUSTOM_URL", TIMEOUT_MS, location)
            : new FSLocation("LOCAL", null, location));
  }

  static String locationOf(Target target, FileSelection file, FileSelection folder) {
    if (target == Target.FILE) {
      return locationOf(file);
    }
    String location = locationOf(folder);
    return location.isEmpty() || location.endsWith("/") ? location : location + "/";
  }

  static String locationOf(FileSelection selection) {
    FSLocation location = selection.getFSLocation();
    if (!location.getFileSystemCategory().equals("RELATIVE") || location.getPath().isEmpty()) {
      return location.getPath();
    }
    String base = location.getFileSystemSpecifier().orElseThrow();
    return (base.equals(DATA_AREA) ? WORKFLOW_DATA : "knime://" + base + "/")
        + WorkflowFiles.escape(location.getPath());
  }
}
