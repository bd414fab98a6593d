package org.solarstats.suite.knime;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.Stream;
import org.knime.core.data.DataCell;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.data.time.localdatetime.LocalDateTimeCellFactory;
import org.solarstats.engine.step.Port;
import org.solarstats.engine.step.Step;
import org.solarstats.engine.steps.Steps;

/** Executed nodes on the synthetic station, to which any new node is wired in the obvious way. */
record Wiring(
    Workflow workflow, Node station, Node geometry, Node indices, Node model, Node unfamiliar)
    implements AutoCloseable {

  /** The commands that match the property {@code knime.nodes}: by default all. */
  static Stream<String> commands() {
    String wanted = System.getProperty("knime.nodes", ".*");
    return Steps.all().stream().map(Step::command).filter(command -> command.matches(wanted));
  }

  static Wiring create() throws Exception {
    Workflow workflow = Workflow.create("wiring");
    workflow.save();
    Node station = workflow.add("read").set("file=" + record());
    Node geometry = workflow.add("sun", station);
    Node indices = workflow.add("index", geometry);
    // With three group columns, a dialog has an entry for each of its lists of models.
    Node model = workflow.add("beta", indices).set("by=station,altitude,month");
    Node unfamiliar = workflow.add(unfamiliarTable());
    workflow.execute();
    return new Wiring(workflow, station, geometry, indices, model, unfamiliar);
  }

  /** A year of the synthetic station's hours. */
  static Path record() throws Exception {
    return Programs.syntheticStation(1, 60);
  }

  /** Writes its first two days, for a dialog that reads its file again after every change. */
  static Path writeTwoDays(Path file) throws Exception {
    return Files.write(file, Canvas.record(1, 60).subList(0, 49));
  }

  Node add(String command) throws Exception {
    return add(
        command,
        switch (command) {
          case "station", "sun", "aggregate", "quality", "report" -> station;
          case "index" -> geometry;
          default -> indices;
        });
  }

  /** Gives the node the model wherever it takes one, and {@code data} at its other ports. */
  Node add(String command, Node data) throws Exception {
    List<Port> ports =
        Steps.named(command).inputs().stream()
            .filter(port -> !port.name().equals("reading"))
            .toList();
    return workflow.add(
        command,
        ports.stream()
            .map(port -> port.name().equals("model") ? model : data)
            .toArray(Node[]::new));
  }

  /** A table from elsewhere in KNIME, which has no site and none of the usual column names. */
  private static TestNode unfamiliarTable() {
    return TestNode.table(
        "place,stamp,first,second",
        24,
        row ->
            new DataCell[] {
              new StringCell("Synthetic"),
              LocalDateTimeCellFactory.create(LocalDateTime.of(2023, 1, 1, (int) row, 0)),
              new DoubleCell(Tables.twoPeaked(row)),
              new DoubleCell(row)
            });
  }

  @Override
  public void close() {
    workflow.close();
  }
}
