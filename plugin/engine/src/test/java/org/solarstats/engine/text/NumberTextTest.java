package org.solarstats.engine.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NumberTextTest {
  @Test
  void threeSignificantDigits() {
    assertThat(
            DoubleStream.of(2, 0.5, 9.996, -0.012345, 1234.5, 0, 1.234e-9, Double.NaN)
                .mapToObj(NumberText::significant))
        .containsExactly("2.00", "0.500", "10.0", "−0.0123", "1,235", "0", "1.23E−09", "–");
    assertThat(
            DoubleStream.of(2, 0.5, 9.996, 1234.5, Double.NaN, Double.POSITIVE_INFINITY)
                .mapToObj(NumberText::brief))
        .containsExactly("2", "0.5", "10", "1230", "–", "∞");
  }

  @Test
  void roundingMakesNoNegativeZeroAndHidesNoFailure() {
    assertThat(NumberText.index(-0.0002)).isEqualTo("0.000");
    assertThat(DoubleStream.of(0, 1e-6, 0.5, 0.99999, 1).mapToObj(NumberText::percent))
        .containsExactly("0.0 %", "< 0.1 %", "50.0 %", "> 99.9 %", "100.0 %");
  }

  @Test
  void durations() {
    assertThat(DoubleStream.of(30, 60, 5400, 3600, 86_400, 31 * 86_400).mapToObj(NumberText::step))
        .containsExactly("30 seconds", "1 minute", "90 minutes", "1 hour", "1 day", "1 month");
  }

  @Property(seed = "1", tries = 200)
  void exactTextReadsBack(@ForAll double value) {
    assertThat(Double.parseDouble(NumberText.exact(value))).isEqualTo(value);
  }

  @ParameterizedTest
  @ValueSource(strings = {"de-DE", "tr-TR", "ar-EG"})
  void theDefaultLocaleChangesNothing(String tag) {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag(tag));
    try {
      assertThat(
              Stream.of(
                  NumberText.rows(8760),
                  NumberText.decimals(-1234.56, 1),
                  NumberText.inStatus(-0.012),
                  NumberText.timeOfDay(86_400)))
          .containsExactly("8,760 rows", "−1,234.6", "-0.0120", "24:00:00");
    } finally {
      Locale.setDefault(before);
    }
  }
}
