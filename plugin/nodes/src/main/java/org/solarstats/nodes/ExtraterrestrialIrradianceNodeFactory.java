package org.solarstats.nodes;

import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultNodeFactory;
import org.solarstats.nodes.dialog.SunParameters;

/** Workflows store this class's name. */
public final class ExtraterrestrialIrradianceNodeFactory extends DefaultNodeFactory {
  public ExtraterrestrialIrradianceNodeFactory() {
    super(StepNode.of(new SunParameters(), NodeType.Manipulator));
  }
}
