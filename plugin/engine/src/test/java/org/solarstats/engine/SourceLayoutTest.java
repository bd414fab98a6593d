package org.solarstats.engine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Covers the source of every module, except the declarations of KNIME's own classes. */
class SourceLayoutTest {
  private static final Path ROOT = Path.of("../..");
  private static final String DESCRIPTION = "package-info.java";

  @Test
  void noTwoClassesShareAName() throws IOException {
    assertThat(
            sources().stream()
                .map(file -> file.getFileName().toString())
                .filter(name -> !name.equals(DESCRIPTION)))
        .contains("Steps.java", "Main.java", "BetaFitterNodeFactory.java")
        .doesNotHaveDuplicates();
  }

  @Test
  void everyPackageHasAShortDescription() throws IOException {
    assertThat(sources().stream().map(file -> file.resolveSibling(DESCRIPTION)).distinct())
        .allSatisfy(file -> assertThat(file).content(UTF_8).startsWith("/**").hasSizeLessThan(800));
  }

  private static List<Path> sources() throws IOException {
    List<Path> sources = new ArrayList<>();
    String pom = Files.readString(ROOT.resolve("pom.xml"));
    for (var module : Pattern.compile("<module>(.*?)</module>").matcher(pom).results().toList()) {
      Path folder = ROOT.resolve(module.group(1)).resolve("src/main/java/org/solarstats");
      if (Files.isDirectory(folder)) {
        try (Stream<Path> files = Files.walk(folder)) {
          files.filter(file -> file.toString().endsWith(".java")).forEach(sources::add);
        }
      }
    }
    return sources;
  }
}
