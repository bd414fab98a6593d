package org.solarstats.nodes;

import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultNodeFactory;
import org.solarstats.nodes.dialog.DistributionParameters;

/** Workflows store this class's name. */
public final class DistributionFitterNodeFactory extends DefaultNodeFactory {
  public DistributionFitterNodeFactory() {
    super(StepNode.of(new DistributionParameters(), NodeType.Learner));
  }
}
