package org.solarstats.suite.knime;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The project's other programs, each in a process of its own. */
final class Programs {
  private Programs() {}

  static void solarstats(List<String> arguments) throws Exception {
    List<String> command = new ArrayList<>();
    command.addAll(List.of("-cp", System.getProperty("suite.cli"), "org.solarstats.cli.Main"));
    command.addAll(arguments);
    java(command);
  }

  /** The record of the example's synthetic station, as gzipped CSV. */
  static Path syntheticStation(int years, int minutes) throws Exception {
    Path file = Path.of(System.getProperty("java.io.tmpdir"), years + "-" + minutes + ".csv.gz");
    if (!Files.exists(file)) {
      Path generator = Workflow.SUITE.resolveSibling("examples/SyntheticStation.java");
      java(List.of(generator.toString(), file.toString(), "" + years, "" + minutes));
    }
    return file;
  }

  private static void java(List<String> arguments) throws Exception {
    List<String> command = new ArrayList<>(arguments);
    command.add(0, Path.of(System.getProperty("java.home"), "bin", "java").toString());
    Path errors = Files.createTempFile("errors", ".txt");
    int exit =
        new ProcessBuilder(command)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(errors.toFile())
            .start()
            .waitFor();
    assertThat(exit).as(Files.readString(errors)).isZero();
  }
}
