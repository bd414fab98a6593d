package org.solarstats.nodes;

import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultNodeFactory;
import org.solarstats.nodes.dialog.LongtermParameters;

/** Workflows store this class's name. */
public final class LongTermStatisticsNodeFactory extends DefaultNodeFactory {
  public LongTermStatisticsNodeFactory() {
    super(StepNode.of(new LongtermParameters(), NodeType.Manipulator));
  }
}
