package org.solarstats.nodes;

import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultNodeFactory;
import org.solarstats.nodes.dialog.PublishedParameters;

/** Workflows store this class's name. */
public final class PublishedModelsNodeFactory extends DefaultNodeFactory {
  public PublishedModelsNodeFactory() {
    super(StepNode.of(new PublishedParameters(), NodeType.Source));
  }
}
