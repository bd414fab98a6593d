package org.solarstats.engine.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.solarstats.engine.run.InputException;
import org.solarstats.engine.run.Monitor;
import org.solarstats.engine.table.Field;
import org.solarstats.engine.table.NumberColumn;
import org.solarstats.engine.table.Rows;
import org.solarstats.engine.table.Schema;
import org.solarstats.engine.table.Table;

class ReadAheadTest {
  private static final Monitor TWO_THREADS =
      new Monitor() {
        @Override
        public void warn(String message) {}

        @Override
        public int threads() {
          return 2;
        }
      };

  /** A batch for each of 0 to 999, which fails at one of them. */
  private static final class Counting implements Rows {
    private final int faulty;
    private volatile int made;
    private volatile boolean stopped;

    Counting(int faulty) {
      this.faulty = faulty;
    }

    @Override
    public Schema schema() {
      return Schema.of(List.of(Field.number("x")));
    }

    @Override
    public void scan(List<String> columns, Consumer<Table> batches) {
      try {
        for (int i = 0; i < 1000; i++) {
          if (i == faulty) {
            throw new InputException("Row " + i);
          }
          made = i + 1;
          batches.accept(new Table(schema(), List.of(NumberColumn.of(new double[] {i})), 1));
        }
      } finally {
        stopped = true;
      }
    }
  }

  @Test
  void givesEveryBatchInOrderAsOftenAsItIsScanned() {
    Rows rows = ReadAhead.of(new Counting(-1), TWO_THREADS);
    double[] expected = IntStream.range(0, 1000).asDoubleStream().toArray();
    assertThat(rows.collect().numbers("x")).containsExactly(expected);
    assertThat(rows.collect().numbers("x")).containsExactly(expected);
  }

  @Test
  void failsAfterTheBatchesThatCameBeforeTheFailure() {
    List<Table> seen = new ArrayList<>();
    assertThatThrownBy(
            () -> ReadAhead.of(new Counting(500), TWO_THREADS).scan(List.of("x"), seen::add))
        .isInstanceOf(InputException.class)
        .hasMessage("Row 500");
    assertThat(seen).hasSize(500);
  }

  @Test
  void stopsTheSourceWhenTheScannerFails() {
    Counting faulty = new Counting(2);
    Counting sound = new Counting(-1);
    for (Counting rows : List.of(faulty, sound)) {
      Consumer<Table> refusing =
          batch -> {
            throw new InputException("The scanner's");
          };
      assertThatThrownBy(() -> ReadAhead.of(rows, TWO_THREADS).scan(List.of("x"), refusing))
          .hasMessage("The scanner's");
      assertThat(rows.stopped).isTrue();
      assertThat(rows.made).isLessThan(10);
    }
  }
}
