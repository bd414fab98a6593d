package org.solarstats.nodes;

import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultNodeFactory;
import org.solarstats.nodes.dialog.SampleParameters;

/** Workflows store this class's name. */
public final class ModelSamplerNodeFactory extends DefaultNodeFactory {
  public ModelSamplerNodeFactory() {
    super(StepNode.of(new SampleParameters(), NodeType.Predictor));
  }
}
