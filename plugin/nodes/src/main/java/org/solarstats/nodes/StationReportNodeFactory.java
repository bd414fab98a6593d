package org.solarstats.nodes;

import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultNodeFactory;
import org.solarstats.nodes.dialog.ReportParameters;

/** Workflows store this class's name. */
public final class StationReportNodeFactory extends DefaultNodeFactory {
  public StationReportNodeFactory() {
    super(StepNode.of(new ReportParameters(), NodeType.Visualizer));
  }
}
