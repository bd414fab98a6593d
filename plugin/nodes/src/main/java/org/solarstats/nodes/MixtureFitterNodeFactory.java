package org.solarstats.nodes;

import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultNodeFactory;
import org.solarstats.nodes.dialog.MixtureParameters;

/** Workflows store this class's name. */
public final class MixtureFitterNodeFactory extends DefaultNodeFactory {
  public MixtureFitterNodeFactory() {
    super(StepNode.of(new MixtureParameters(), NodeType.Learner));
  }
}
