package org.solarstats.suite;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A released workflow shows that old files still open only while nobody saves it again. */
class ReleasedFilesTest {
  private static final Path RELEASE = Path.of("released/1.0.0");

  @Test
  void areByteForByteThoseOfTheRelease() throws Exception {
    List<String> sums = Files.readAllLines(RELEASE.resolve("SHA256SUMS"));

    assertThat(sums).filteredOn(line -> line.endsWith(".knwf")).hasSize(10);
    for (String line : sums) {
      String[] parts = line.split("  ", 2);
      byte[] bytes = Files.readAllBytes(RELEASE.resolve(parts[1]));
      assertThat(HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes)))
          .as("%s must never be saved again", parts[1])
          .isEqualTo(parts[0]);
    }
  }
}
