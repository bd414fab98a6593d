package org.solarstats.suite.knime;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.webui.node.NodeWrapper;
import org.knime.core.webui.node.view.NodeViewManager;

/** A node in a workflow. Ports count from 0 here, leaving out KNIME's flow-variable port. */
record Node(NativeNodeContainer container) {

  /** A change to the node's stored settings. */
  interface Edit {
    void apply(NodeSettings settings) throws InvalidSettingsException;
  }

  Node connect(int port, Node source, int sourcePort) {
    container
        .getParent()
        .addConnection(source.container.getID(), sourcePort + 1, container.getID(), port + 1);
    return this;
  }

  /** Sets settings given as the command line spells them: {@code "by=station,month"}. */
  Node set(String... assignments) throws InvalidSettingsException {
    return edit(
        settings -> {
          for (String assignment : assignments) {
            String[] parts = assignment.split("=", 2);
            assign(settings.getNodeSettings("model"), parts[0], parts[1]);
          }
        });
  }

  /** Lets a flow variable set the setting at {@code path}, in which slashes part the levels. */
  Node control(String path, String variable) throws InvalidSettingsException {
    return edit(
        settings -> {
          NodeSettings level = child(settings, "variables");
          level.addString("version", "V_2019_09_13");
          for (String key : ("tree/" + path).split("/")) {
            level = child(level, key);
          }
          level.addString("used_variable", variable);
          level.addString("exposed_variable", null);
        });
  }

  Node edit(Edit edit) throws InvalidSettingsException {
    NodeSettings settings = stored();
    edit.apply(settings);
    container.getParent().loadNodeSettings(container.getID(), settings);
    return this;
  }

  NodeSettings stored() {
    NodeSettings settings = new NodeSettings("node");
    container.getParent().saveNodeSettings(container.getID(), settings);
    if (!settings.containsKey("model")) {
      container.getParent().saveNodeSettingsToDefault(container.getID());
      return stored();
    }
    return settings;
  }

  boolean isOurs() {
    return container
        .getNode()
        .getFactory()
        .getClass()
        .getName()
        .startsWith("org.solarstats.nodes.");
  }

  boolean isExecuted() {
    return container.getNodeContainerState().isExecuted();
  }

  String message() {
    return container.getNodeMessage().getMessage();
  }

  DataTableSpec spec(int port) {
    return (DataTableSpec) container.getOutPort(port + 1).getPortObjectSpec();
  }

  /** The names of the columns that reach the first port. */
  List<String> inputColumns() {
    var wire = container.getParent().getIncomingConnectionFor(container.getID(), 1);
    var source = container.getParent().getNodeContainer(wire.getSource());
    var spec = (DataTableSpec) source.getOutPort(wire.getSourcePort()).getPortObjectSpec();
    return List.of(spec.getColumnNames());
  }

  BufferedDataTable table(int port) {
    return (BufferedDataTable) outputs().get(port);
  }

  List<PortObject> outputs() {
    List<PortObject> outputs = new ArrayList<>();
    for (int port = 1; port < container.getNrOutPorts(); port++) {
      outputs.add(container.getOutPort(port).getPortObject());
    }
    return outputs;
  }

  boolean hasView() {
    return NodeViewManager.hasNodeView(container);
  }

  /** What the view shows: its initial data, which the frame that KNIME serves asks for. */
  String view() throws Exception {
    NodeViewManager views = NodeViewManager.getInstance();
    NodeWrapper node = NodeWrapper.of(container);
    String path = views.getPageResourceManager().getPagePath(node);
    try (InputStream frame =
        views.getPageResourceManager().getPageResource(path).orElseThrow().getInputStream()) {
      assertThat(new String(frame.readAllBytes(), StandardCharsets.UTF_8)).contains("initialData");
    }
    String answer = views.getDataServiceManager().callInitialDataService(node);
    assertThat(answer).startsWith("{\"result\"");
    return new ObjectMapper().readTree(answer).get("result").asText();
  }

  @Override
  public String toString() {
    return container.getName() + " #" + container.getID().getIndex();
  }

  private static void assign(NodeSettings model, String key, String text)
      throws InvalidSettingsException {
    if (!model.containsKey(key)) {
      throw new InvalidSettingsException("No setting " + key + " among " + model.keySet());
    }
    switch (model.getEntry(key).getType()) {
      case xint -> model.addInt(key, Integer.parseInt(text));
      case xdouble -> model.addDouble(key, Double.parseDouble(text));
      case xboolean -> model.addBoolean(key, Boolean.parseBoolean(text));
      case config -> model.addStringArray(key, text.split(","));
      default -> model.addString(key, text);
    }
  }

  private static NodeSettings child(NodeSettings parent, String key)
      throws InvalidSettingsException {
    return parent.containsKey(key)
        ? parent.getNodeSettings(key)
        : (NodeSettings) parent.addNodeSettings(key);
  }
}
