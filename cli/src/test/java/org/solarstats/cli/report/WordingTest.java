package org.solarstats.cli.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class WordingTest {
  @Test
  void threeSignificantDigits() {
    assertThat(
            DoubleStream.of(2, 0.5, 9.996, -0.012345, 1234.5, 0, 1.234e-9, Double.NaN)
                .mapToObj(Rounded::significant))
        .containsExactly("2.00", "0.500", "10.0", "−0.0123", "1,235", "0", "1.23E−09", "–");
  }

  @Test
  void roundingMakesNoNegativeZeroAndHidesNoFailure() {
    assertThat(Rounded.index(-0.0002)).isEqualTo("0.000");
    assertThat(DoubleStream.of(0, 1e-6, 0.5, 0.99999, 1).mapToObj(Rounded::percent))
        .containsExactly("0.0 %", "< 0.1 %", "50.0 %", "> 99.9 %", "100.0 %");
  }

  @Test
  void durations() {
    assertThat(DoubleStream.of(30, 60, 5400, 3600, 86_400, 31 * 86_400).mapToObj(Rounded::step))
        .containsExactly("30 seconds", "1 minute", "90 minutes", "1 hour", "1 day", "1 month");
  }

  @Test
  void commandsQuoteWhatAShellWouldSplitOrExpand() {
    assertThat(Stream.of("kWh/m2", "my data.csv", "C:\\data\\a.csv", "$(x) it's").map(Call::quoted))
        .containsExactly("kWh/m2", "\"my data.csv\"", "\"C:\\data\\a.csv\"", "'$(x) it'\\''s'");
  }
}
