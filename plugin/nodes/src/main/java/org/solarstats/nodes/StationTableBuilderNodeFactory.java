package org.solarstats.nodes;

import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultNodeFactory;
import org.solarstats.nodes.dialog.StationParameters;

/** Workflows store this class's name. */
public final class StationTableBuilderNodeFactory extends DefaultNodeFactory {
  public StationTableBuilderNodeFactory() {
    super(StepNode.of(new StationParameters(), NodeType.Manipulator));
  }
}
