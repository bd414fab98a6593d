package org.solarstats.nodes;

import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultNodeFactory;
import org.solarstats.nodes.dialog.AggregateParameters;

/** Workflows store this class's name. */
public final class IrradianceAggregatorNodeFactory extends DefaultNodeFactory {
  public IrradianceAggregatorNodeFactory() {
    super(StepNode.of(new AggregateParameters(), NodeType.Manipulator));
  }
}
