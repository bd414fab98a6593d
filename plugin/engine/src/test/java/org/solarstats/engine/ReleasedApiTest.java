package org.solarstats.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A program that was written against a release still compiles and links. */
class ReleasedApiTest {
  @Test
  void nothingOfTheReleasedApiIsLost() throws IOException {
    List<String> released =
        Files.readAllLines(Path.of("released-api.txt")).stream()
            .filter(line -> !line.startsWith("#"))
            .toList();
    assertThat(released).contains("steps.Steps has static step.Step named(String)");
    assertThat(PublicApi.breaks(released, PublicApi.ofEngine())).isEmpty();
  }

  @Test
  void theBundleExportsTheApi() throws IOException {
    Properties bundle = new Properties();
    try (var text = Files.newBufferedReader(Path.of("bnd.bnd"))) {
      bundle.load(text);
    }
    assertThat(bundle.getProperty("-exportcontents").split("\\s*,\\s*", -1))
        .containsAll(PublicApi.PACKAGES);
  }

  @ParameterizedTest
  @ValueSource(
      classes = {Removed.class, Retyped.class, Demanding.class, Throwing.class, Recounted.class})
  void aBreakIsFound(Class<?> later) {
    assertThat(breaks(later)).hasSize(later == Retyped.class || later == Throwing.class ? 2 : 1);
  }

  @Test
  void anAdditionIsNoBreak() {
    assertThat(breaks(Extended.class)).isEmpty();
  }

  private static List<String> breaks(Class<?> later) {
    return PublicApi.breaks(
        PublicApi.of(Released.class),
        PublicApi.of(later).stream()
            .map(fact -> fact.replace(later.getSimpleName(), "Released"))
            .toList());
  }

  interface Released {
    int LIMIT = 1;

    List<String> names();
  }

  interface Removed {
    int LIMIT = 1;
  }

  interface Retyped {
    int LIMIT = 1;

    List<Integer> names();
  }

  interface Demanding {
    int LIMIT = 1;

    List<String> names();

    int size();
  }

  interface Throwing {
    int LIMIT = 1;

    List<String> names() throws IOException;
  }

  interface Recounted {
    int LIMIT = 2;

    List<String> names();
  }

  interface Extended {
    int LIMIT = 1;

    List<String> names();

    default int size() {
      return names().size();
    }
  }
}
