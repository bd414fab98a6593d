package org.solarstats.nodes;

import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultNodeFactory;
import org.solarstats.nodes.dialog.ConvolutionParameters;

/** Workflows store this class's name. */
public final class BeamDiffuseConvolutionNodeFactory extends DefaultNodeFactory {
  public BeamDiffuseConvolutionNodeFactory() {
    super(StepNode.of(new ConvolutionParameters(), NodeType.Learner));
  }
}
