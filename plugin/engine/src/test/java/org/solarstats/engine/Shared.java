package org.solarstats.engine;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.solarstats.engine.table.Table;

/** Real station files and peers' values, which are not part of the project. */
public final class Shared {
  private Shared() {}

  /** A file such as "data/barrow.epw". The calling test is skipped where the folder is absent. */
  public static Path file(String name) {
    Path folder = Path.of(System.getProperty("solarstats.shared", "../shared"));
    assumeTrue(Files.isDirectory(folder), "No shared folder at " + folder);
    return folder.resolve(name);
  }

  /** A table of expected values, such as "sun.csv". */
  public static Table reference(String name) {
    try {
      return Tables.parse(CsvReader.builder().ofCsvRecord(file("reference/" + name)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
