package org.solarstats.suite.knime;

import java.nio.file.Path;
import java.util.List;
import org.solarstats.engine.step.Port;
import org.solarstats.engine.steps.Steps;

/** Executed nodes on the synthetic station, to which any new node is wired in the obvious way. */
record Wiring(Workflow workflow, Node station, Node geometry, Node indices, Node model)
    implements AutoCloseable {

  static Wiring create() throws Exception {
    Workflow workflow = Workflow.create("wiring");
    workflow.save();
    Node station = workflow.add("read").set("file=" + record());
    Node geometry = workflow.add("sun", station);
    Node indices = workflow.add("index", geometry);
    Node model = workflow.add("beta", indices).set("by=month");
    workflow.execute();
    return new Wiring(workflow, station, geometry, indices, model);
  }

  /** A year of the synthetic station's hours. */
  static Path record() throws Exception {
    return Programs.syntheticStation(1, 60);
  }

  Node add(String command) throws Exception {
    return add(
        command,
        switch (command) {
          case "sun", "aggregate", "quality", "report" -> station;
          case "index" -> geometry;
          default -> indices;
        });
  }

  /** Gives the node the model wherever it takes one, and {@code data} at its other ports. */
  Node add(String command, Node data) throws Exception {
    List<Port> ports = Steps.named(command).inputs();
    return workflow.add(
        command,
        ports.stream()
            .map(port -> port.name().equals("model") ? model : data)
            .toArray(Node[]::new));
  }

  @Override
  public void close() {
    workflow.close();
  }
}
