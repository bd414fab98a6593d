package org.knime.core.node.workflow;

public final class NodeMessage {
  private NodeMessage() {}

  public static native NodeMessage newWarning(String message);
}
