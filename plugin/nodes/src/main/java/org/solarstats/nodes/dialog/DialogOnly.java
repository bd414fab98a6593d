package org.solarstats.nodes.dialog;

import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.node.parameters.persistence.NodeParametersPersistor;

/** Keeps out of the workflow a tick box that only changes what the dialog shows. */
final class DialogOnly implements NodeParametersPersistor<Boolean> {
  @Override
  public Boolean load(NodeSettingsRO settings) {
    return false;
  }

  @Override
  public void save(Boolean value, NodeSettingsWO settings) {
    // The box is unticked whenever the dialog opens.
  }

  @Override
  public String[][] getConfigPaths() {
    return new String[0][];
  }
}
