package org.solarstats.engine.report.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CommandInstructionsTest {
  @Test
  void commandsQuoteWhatAShellWouldSplitOrExpand() {
    assertThat(
            Stream.of("kWh/m2", "my data.csv", "C:\\data\\a.csv", "$(x) it's")
                .map(CommandInstructions::quoted))
        .containsExactly("kWh/m2", "\"my data.csv\"", "\"C:\\data\\a.csv\"", "'$(x) it'\\''s'");
  }
}
