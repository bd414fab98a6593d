package org.solarstats.nodes;

import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultNodeFactory;
import org.solarstats.nodes.dialog.RegressionParameters;

/** Workflows store this class's name. */
public final class RegressionModelNodeFactory extends DefaultNodeFactory {
  public RegressionModelNodeFactory() {
    super(StepNode.of(new RegressionParameters(), NodeType.Learner));
  }
}
