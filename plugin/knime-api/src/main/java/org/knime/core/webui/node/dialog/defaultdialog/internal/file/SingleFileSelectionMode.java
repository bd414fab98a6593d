package org.knime.core.webui.node.dialog.defaultdialog.internal.file;

/** KNIME has it from 5.9. */
public enum SingleFileSelectionMode {
  FOLDER
}
