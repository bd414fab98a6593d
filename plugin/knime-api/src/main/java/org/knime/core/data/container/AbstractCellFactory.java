package org.knime.core.data.container;

import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataRow;

public abstract class AbstractCellFactory implements CellFactory {
  public AbstractCellFactory(DataColumnSpec... columns) {}

  public native DataCell[] getCells(DataRow row);

  public native void afterProcessing();
}
