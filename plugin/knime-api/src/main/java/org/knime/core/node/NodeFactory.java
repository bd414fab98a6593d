package org.knime.core.node;

public abstract class NodeFactory<T extends NodeModel> {
  public enum NodeType {
    Visualizer,
    Learner,
    Manipulator,
    Predictor,
    Source,
    Other
  }
}
