package org.knime.core.webui.node.dialog.defaultdialog.internal.file;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** KNIME has it from 5.9. Java ignores an annotation whose class is absent. */
@Retention(RetentionPolicy.RUNTIME)
public @interface FileSelectionWidget {
  SingleFileSelectionMode value();
}
