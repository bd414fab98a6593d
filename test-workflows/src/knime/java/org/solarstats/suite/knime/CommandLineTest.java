package org.solarstats.suite.knime;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.knime.core.data.DataRow;
import org.knime.core.node.BufferedDataTable;
import org.solarstats.engine.step.Port;
import org.solarstats.engine.steps.Steps;

/** A chain of nodes gives the tables of the same chain of commands, to the last digit. */
class CommandLineTest {
  @TempDir Path folder;

  @Test
  void onTheSyntheticExample() throws Exception {
    compare(Workflow.SUITE.resolveSibling("examples/synthetic-station.csv.gz"));
  }

  @Test
  void onAYearOfMinutesAtQiqihar() throws Exception {
    compare(
        SharedFiles.at("data/qiqihar-2024-1min.csv.gz"),
        "latitude=47.796",
        "longitude=124.485",
        "altitude=170",
        "time-label=start");
  }

  @Test
  void onAMonthOfMinutesAtLyngby() throws Exception {
    compare(
        SharedFiles.at("data/lyngby-2016-03.csv"),
        "latitude=55.79064",
        "longitude=12.52505",
        "altitude=50",
        "zone=UTC",
        "time-label=end");
  }

  private void compare(Path file, String... reading) throws Exception {
    String[] indexing = {"max-zenith=75"};
    String[] fitting = {"by=month"};
    String[] mixing = {"by=air_mass_class", "components=2"};
    String[] testing = {"resamples=99"};
    String[] regressing = {"target=diffuse_fraction", "predictors=kt", "degree=2"};
    try (Workflow workflow = Workflow.create("chain")) {
      Node read = workflow.add("read").set("file=" + file).set(reading);
      Node index = workflow.add("index", workflow.add("sun", read)).set(indexing);
      Node beta = workflow.add("beta", index).set(fitting);
      Node mixture = workflow.add("mixture", index).set(mixing);
      Node gof = workflow.add("gof", index, beta).set(testing);
      Node regression = workflow.add("regression", index).set(regressing);
      workflow.execute();

      List<String> chain = new ArrayList<>(List.of("read", file.toString()));
      chain.addAll(flags(reading));
      chain.addAll(List.of("--then", "sun", "--then", "index"));
      check(index, "index", chain, indexing);
      String indices = folder.resolve("index/indices.csv").toString();
      check(beta, "beta", List.of("beta", indices), fitting);
      check(mixture, "mixture", List.of("mixture", indices), mixing);
      String model = folder.resolve("beta/model.csv").toString();
      check(gof, "gof", List.of("gof", indices, "--model", model), testing);
      check(regression, "regression", List.of("regression", indices), regressing);
    }
  }

  private void check(Node node, String command, List<String> start, String[] settings)
      throws Exception {
    Path out = folder.resolve(command);
    List<String> arguments = new ArrayList<>(start);
    arguments.addAll(flags(settings));
    arguments.addAll(List.of("--out", out.toString()));
    Programs.solarstats(arguments);
    List<Port> ports = Steps.named(command).outputs();
    for (int port = 0; port < ports.size(); port++) {
      assertSame(node.table(port), out.resolve(ports.get(port).name() + ".csv"));
    }
  }

  private static void assertSame(BufferedDataTable table, Path csv) throws Exception {
    try (Stream<String> file = Files.lines(csv)) {
      Iterator<String> lines = file.iterator();
      assertThat(cells(lines.next().replace("\uFEFF", "")))
          .containsExactly(table.getSpec().getColumnNames());
      for (DataRow row : table) {
        List<String> written = cells(lines.next());
        if (!ExpectedTables.agree(written, Tables.texts(row), 0)) {
          assertThat(Tables.texts(row)).as("%s of %s", row.getKey(), csv).isEqualTo(written);
        }
      }
      assertThat(lines).isExhausted();
    }
  }

  /** The cells of a CSV line, some of which may be quoted. */
  private static List<String> cells(String line) {
    String comma = line.contains("\"") ? ",(?=(?:[^\"]*\"[^\"]*\")*[^\"]*$)" : ",";
    return Stream.of(line.split(comma, -1))
        .map(
            cell ->
                cell.startsWith("\"")
                    ? cell.substring(1, cell.length() - 1).replace("\"\"", "\"")
                    : cell)
        .toList();
  }

  private static List<String> flags(String[] settings) {
    return Stream.of(settings)
        .flatMap(setting -> Stream.of(("--" + setting).split("=", 2)))
        .toList();
  }
}
