package org.solarstats.suite;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;

@DisabledIfSystemProperty(named = "knime.save", matches = "true")
class LinkageTest {
  @Test
  void nodesLinkOnlyToWhatHasRunOnARealKnime() throws IOException {
    Set<String> links = Linkage.ofNodes();
    assertThat(links).contains("org/knime/node/parameters/Widget annotation RUNTIME");

    Files.readAllLines(Linkage.FILE).forEach(links::remove);

    assertThat(links)
        .as("new links to KNIME: run the suite with -Dknime.home=DIR -Dknime.save")
        .isEmpty();
  }
}
