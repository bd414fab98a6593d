package org.solarstats.nodes;

import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultNodeFactory;
import org.solarstats.nodes.dialog.GofParameters;

/** Workflows store this class's name. */
public final class GoodnessOfFitNodeFactory extends DefaultNodeFactory {
  public GoodnessOfFitNodeFactory() {
    super(StepNode.of(new GofParameters(), NodeType.Other));
  }
}
