package org.solarstats.engine.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.solarstats.engine.Tables;

class TableTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "1969-12-31T23:59:59.5-03:30",
        "2024-02-29T00:00:00Z",
        "1950-06-01T12:30:00",
        "1899-12-30"
      })
  void timesAreWrittenAsTheyCame(String text) {
    assertThat(Tables.csv("time\n" + text).column("time").text(0)).isEqualTo(text);
  }

  @Property(seed = "2")
  void numbersAreWrittenWithFullPrecision(@ForAll long bits) {
    double value = Double.longBitsToDouble(bits);
    String text = NumberColumn.format(value);
    assertThat(text.isEmpty() ? Double.isNaN(value) : Double.parseDouble(text) == value).isTrue();
  }

  @Test
  void clashingNamesAreNumberedAsKnimeDoes() {
    Schema schema = Schema.of(Field.number("g0"), Field.number("g0 (#1)"));
    assertThat(schema.plus(List.of(Field.number("g0"), Field.number("kt"))).names())
        .containsExactly("g0", "g0 (#1)", "g0 (#2)", "kt");
  }
}
