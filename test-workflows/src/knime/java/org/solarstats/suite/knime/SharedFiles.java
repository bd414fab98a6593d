package org.solarstats.suite.knime;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** The real station files and reference values, which are not part of the project. */
final class SharedFiles {
  private SharedFiles() {}

  /** Skips the test where the file is absent. */
  static Path at(String name) {
    Path file = Path.of(System.getProperty("solarstats.shared"), name);
    assumeTrue(Files.exists(file), "The shared file " + name + " is absent");
    return file;
  }
}
