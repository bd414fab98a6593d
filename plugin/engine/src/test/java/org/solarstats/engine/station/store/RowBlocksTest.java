package org.solarstats.engine.station.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.IntUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.solarstats.engine.run.Monitor;
import org.solarstats.engine.station.Reading;
import org.solarstats.engine.step.Outcome;
import org.solarstats.engine.step.Step;
import org.solarstats.engine.steps.Steps;

/** Rows come back from memory and from the temporary file, sorted a range at a time. */
class RowBlocksTest {
  @Property(tries = 30, seed = "1440")
  void sortsAsAStableSortInMemoryDoes(@ForAll long seed) {
    Random random = new Random(seed);
    IntUnaryOperator order =
        List.<IntUnaryOperator>of(i -> -i, i -> random.nextInt(700) - 350, i -> (i + 900) % 2000)
            .get(random.nextInt(3));
    RowBlocks spool = new RowBlocks(RowBlocks.VALUES + 1, 50, 4000);
    List<double[]> rows = new ArrayList<>();
    for (int i = 0; i < 2000; i++) {
      double[] row = new double[spool.width()];
      row[RowBlocks.ORDER] = 60_000.0 * order.applyAsInt(i);
      row[RowBlocks.SERIES] = random.nextInt(3);
      row[RowBlocks.LINE] = i;
      row[RowBlocks.INTERVAL] = Double.NaN;
      row[RowBlocks.VALUES] = random.nextInt(9) == 0 ? Double.NaN : random.nextGaussian();
      rows.add(row);
      spool.add(row);
    }
    spool.flush();
    List<String> sorted = new ArrayList<>();
    new RowSorter(spool, new int[] {2, 1, 0}, 128, message -> {})
        .sort(row -> sorted.add(Arrays.toString(row)));
    spool.discard();
    rows.sort(
        Comparator.<double[]>comparingDouble(row -> -row[RowBlocks.SERIES])
            .thenComparingDouble(row -> row[RowBlocks.ORDER]));
    assertThat(sorted).isEqualTo(rows.stream().map(Arrays::toString).toList());
  }

  @Test
  void aLongFileReportsProgressAndCanBeCancelled() {
    StringBuilder text = new StringBuilder("time,ghi\n");
    for (int i = 0; i < 150_000; i++) {
      text.append(LocalDateTime.of(2021, 1, 1, 0, 0).plusMinutes(i)).append("Z,1\n");
    }
    List<Double> shares = new ArrayList<>();
    Monitor impatient =
        new Monitor() {
          @Override
          public void warn(String message) {}

          @Override
          public void progress(double share, String activity) {
            shares.add(share);
          }

          @Override
          public void checkCancelled() {
            if (!shares.isEmpty()) {
              throw new CancellationException();
            }
          }
        };
    Step step = Steps.named("read");
    Map<String, String> texts = Map.of("file", "data.csv", "latitude", "0", "longitude", "0");
    assertThatThrownBy(
            () ->
                Outcome.of(
                    step, step.configure(texts), List.of(), Reading.of(text.toString()), impatient))
        .isInstanceOf(CancellationException.class);
    assertThat(shares).singleElement().matches(share -> share > 0.3 && share < 0.6);
  }
}
