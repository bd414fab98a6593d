package org.solarstats.nodes;

import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultNodeFactory;
import org.solarstats.nodes.dialog.QualityParameters;

/** Workflows store this class's name. */
public final class IrradianceQualityCheckNodeFactory extends DefaultNodeFactory {
  public IrradianceQualityCheckNodeFactory() {
    super(StepNode.of(new QualityParameters(), NodeType.Manipulator));
  }
}
