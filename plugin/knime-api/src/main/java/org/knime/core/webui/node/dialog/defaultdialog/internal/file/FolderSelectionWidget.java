package org.knime.core.webui.node.dialog.defaultdialog.internal.file;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Only KNIME 5.8 has it. Java ignores an annotation whose class is absent. */
@Retention(RetentionPolicy.RUNTIME)
public @interface FolderSelectionWidget {}
