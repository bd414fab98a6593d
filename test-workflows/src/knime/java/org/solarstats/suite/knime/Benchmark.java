package org.solarstats.suite.knime;

import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/**
 * With {@code -Dknime.tests=Benchmark}: times nodes on 5 million rows, each beside a node that only
 * copies the same input, and writes target/benchmark.txt.
 */
class Benchmark {
  private static final int ROWS = 5_000_000;

  private final List<String> lines = new ArrayList<>();

  @Test
  @Timeout(value = 50, unit = TimeUnit.MINUTES)
  void fiveMillionRows() throws Exception {
    run(100_000); // warms the JVM
    lines.clear();
    run(ROWS);
    Files.write(
        Files.createDirectories(Workflow.SUITE.resolve("target")).resolve("benchmark.txt"), lines);
  }

  private void run(int rows) throws Exception {
    try (Workflow workflow = Workflow.create("benchmark")) {
      Node station = workflow.add(Tables.station(rows));
      workflow.execute();
      time(workflow, workflow.add(TestNode.copy(), station));
      time(workflow, workflow.add("aggregate", station).set("to=1h"));
      Node sun = time(workflow, workflow.add("sun", station));
      Node index = time(workflow, workflow.add("index", sun));
      time(workflow, workflow.add(TestNode.copy(), index));
      time(workflow, workflow.add("beta", index).set("by=month"));
    }
  }

  private Node time(Workflow workflow, Node node) {
    long start = System.nanoTime();
    long busy = processorMillis();
    workflow.execute();
    lines.add(
        "%-32s %3d columns out %6.1f s, %6.1f s of processor time, load %.1f"
            .formatted(
                node,
                node.spec(0).getNumColumns(),
                (System.nanoTime() - start) / 1e9,
                (processorMillis() - busy) / 1e3,
                ManagementFactory.getOperatingSystemMXBean().getSystemLoadAverage()));
    return node;
  }

  private static long processorMillis() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis();
  }
}
