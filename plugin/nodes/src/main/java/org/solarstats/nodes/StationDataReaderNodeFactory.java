package org.solarstats.nodes;

import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultNodeFactory;
import org.solarstats.nodes.dialog.ReadParameters;

/** Workflows store this class's name. */
public final class StationDataReaderNodeFactory extends DefaultNodeFactory {
  public StationDataReaderNodeFactory() {
    super(StepNode.of(new ReadParameters(), NodeType.Source));
  }
}
