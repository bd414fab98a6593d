package org.solarstats.nodes;

import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultNodeFactory;
import org.solarstats.nodes.dialog.BetaParameters;

/** Workflows store this class's name. */
public final class BetaFitterNodeFactory extends DefaultNodeFactory {
  public BetaFitterNodeFactory() {
    super(StepNode.of(new BetaParameters(), NodeType.Learner));
  }
}
