package org.solarstats.nodes;

import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultNodeFactory;
import org.solarstats.nodes.dialog.ApplyParameters;

/** Workflows store this class's name. */
public final class ModelApplierNodeFactory extends DefaultNodeFactory {
  public ModelApplierNodeFactory() {
    super(StepNode.of(new ApplyParameters(), NodeType.Predictor));
  }
}
