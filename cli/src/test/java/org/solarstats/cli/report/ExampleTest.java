package org.solarstats.cli.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExampleTest {
  static final Path FILE = examples().resolve("synthetic-station.csv.gz");

  private static Path examples() {
    Path folder = Path.of("").toAbsolutePath();
    while (!Files.isDirectory(folder.resolve("examples"))) {
      folder = folder.getParent();
    }
    return folder.resolve("examples");
  }

  /** Compression differs between versions of zlib; the text does not. */
  static byte[] unpacked(Path file) throws IOException {
    try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
      return in.readAllBytes();
    }
  }

  @Test
  void theCommittedFileIsWhatItsGeneratorWrites(@TempDir Path folder) throws Exception {
    Path written = folder.resolve("station.csv.gz");
    Process generator =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                FILE.resolveSibling("SyntheticStation.java").toString(),
                written.toString())
            .redirectErrorStream(true)
            .start();
    String messages = new String(generator.getInputStream().readAllBytes(), StandardCharsets.UTF_8);

    assertThat(generator.waitFor()).as(messages).isZero();
    assertThat(Arrays.mismatch(unpacked(written), unpacked(FILE)))
        .as("first difference")
        .isEqualTo(-1);
  }
}
