package org.solarstats.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The site carries what the licences of its parts ask for. */
class LicencesIT {
  private static final Path SITE = Path.of(System.getProperty("site"));

  /** The shortest licence, MIT's, has more letters than this, and a link to one has fewer. */
  private static final int FULL_TEXT = 1000;

  @Test
  void everyLibraryIsListedWithTheFullTextOfItsLicence() throws IOException {
    try (FileSystem site = FileSystems.newFileSystem(SITE)) {
      List<String> jars = libraries(site);
      assertThat(jars).isNotEmpty();
      for (String jar : jars) {
        String[] entry = entryOf(jar, site);
        assertThat(Files.size(site.getPath("licenses", entry[1]))).as(jar).isGreaterThan(FULL_TEXT);
        if (entry[1].matches(".*(GPL|MPL|LICENSE).*")) {
          assertThat(site.getPath("source", jar.replace(".jar", "-sources.jar"))).isRegularFile();
        }
      }
    }
  }

  @Test
  void holdsTheSourceOfSolarStatsWithoutWhatTheBuildMade() throws IOException {
    try (FileSystem site = FileSystems.newFileSystem(SITE);
        FileSystem source = FileSystems.newFileSystem(only(site.getPath("source"), "solarstats-"));
        Stream<Path> files = Files.walk(source.getPath("/"))) {
      assertThat(files.map(Path::toString))
          .anyMatch(name -> name.endsWith("/distribution/Beta.java"))
          .anyMatch(name -> name.endsWith("/update-site/pom.xml"))
          .noneMatch(name -> name.contains("/target/"));
    }
  }

  /** The columns of a line of LIBRARIES.txt: how the jar's name begins, and the licence's file. */
  private static String[] entryOf(String jar, FileSystem site) throws IOException {
    return Files.readAllLines(site.getPath("licenses/LIBRARIES.txt")).stream()
        .map(line -> line.split(" {2,}", -1))
        .filter(columns -> columns.length == 3 && jar.startsWith(columns[0] + "-"))
        .findFirst()
        .orElseThrow(() -> new AssertionError(jar + " is not in LIBRARIES.txt"));
  }

  private static List<String> libraries(FileSystem site) throws IOException {
    try (FileSystem engine =
            FileSystems.newFileSystem(only(site.getPath("plugins"), "org.solarstats.engine"));
        Stream<Path> files = Files.list(engine.getPath("/"))) {
      return files.map(file -> "" + file.getFileName()).filter(n -> n.endsWith(".jar")).toList();
    }
  }

  private static Path only(Path folder, String start) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> ("" + file.getFileName()).startsWith(start))
          .findAny()
          .orElseThrow();
    }
  }
}
