package org.solarstats.suite.knime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.function.ThrowingConsumer;
import org.knime.core.node.KNIMEConstants;

/** With {@code -Dknime.save}: builds each example anew, saves it and records its tables. */
class SaveWorkflows {
  private static final Map<String, ThrowingConsumer<Canvas>> EXAMPLES =
      Map.of(
          "first-steps", TaskExamples::firstSteps,
          "another-labs-model", TaskExamples::otherLab,
          "monthly-p50-p90", TaskExamples::exceedance,
          "quality-check", TaskExamples::quality,
          "scheduled-run", TaskExamples::scheduled,
          "paper-bashahu-ntirandekura", PaperExamples::bashahu,
          "paper-assuncao", PaperExamples::assuncao,
          "paper-chang", PaperExamples::chang,
          "paper-falayi-rabiu", PaperExamples::falayi,
          "paper-munkhammar-widen", PaperExamples::munkhammar);

  @TestFactory
  Stream<DynamicTest> saves() {
    assertThat(KNIMEConstants.VERSION)
        .as("KNIME refuses workflows of a later version")
        .startsWith("5.8.");
    return EXAMPLES.keySet().stream().sorted().map(name -> dynamicTest(name, () -> save(name)));
  }

  /** Saved before execution, which keeps the file small. */
  private static void save(String name) throws Throwable {
    try (Workflow workflow = Workflow.create(name)) {
      EXAMPLES.get(name).accept(new Canvas(workflow));
      workflow.save();
      export(workflow.folder(), Workflow.SUITE.resolve(name + ".knwf"));
      workflow.execute();
      ExpectedTables.record(name, workflow);
    }
  }

  /** A .knwf file is the workflow's folder in a zip, less KNIME's lock on it. */
  private static void export(Path folder, Path archive) throws Exception {
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(archive));
        Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        if (!file.endsWith(".knimeLock")) {
          zip.putNextEntry(
              new ZipEntry(folder.getParent().relativize(file).toString().replace('\\', '/')));
          Files.copy(file, zip);
        }
      }
    }
  }
}
