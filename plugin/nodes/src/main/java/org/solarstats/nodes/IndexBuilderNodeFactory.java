package org.solarstats.nodes;

import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultNodeFactory;
import org.solarstats.nodes.dialog.IndexParameters;

/** Workflows store this class's name. */
public final class IndexBuilderNodeFactory extends DefaultNodeFactory {
  public IndexBuilderNodeFactory() {
    super(StepNode.of(new IndexParameters(), NodeType.Manipulator));
  }
}
