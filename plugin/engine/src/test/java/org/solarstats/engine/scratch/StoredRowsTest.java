package org.solarstats.engine.scratch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.solarstats.engine.table.ColumnType;
import org.solarstats.engine.table.Field;
import org.solarstats.engine.table.NumberColumn;
import org.solarstats.engine.table.Rows;
import org.solarstats.engine.table.Schema;
import org.solarstats.engine.table.Table;
import org.solarstats.engine.table.TextColumn;
import org.solarstats.engine.table.TimeColumn;

class StoredRowsTest {
  private static final Schema SCHEMA =
      Schema.of(
          Field.text("station"), new Field("time", ColumnType.ZONED_TIME), Field.number("ghi"));

  /** Rows in batches, which counts its scans. */
  private static final class Source implements Rows {
    final List<Table> batches = new ArrayList<>();
    int scans;

    Source add(double... ghi) {
      Random random = new Random(batches.size());
      String[] stations = new String[ghi.length];
      Arrays.setAll(stations, i -> Arrays.asList("A", "B", null).get(random.nextInt(3)));
      long[] millis = new long[ghi.length];
      Arrays.setAll(millis, i -> i == 3 ? TimeColumn.MISSING : 60_000L * i);
      int[] offsets = random.ints(ghi.length, -50_000, 50_000).toArray();
      batches.add(
          new Table(
              SCHEMA,
              List.of(
                  new TextColumn(stations),
                  new TimeColumn(ColumnType.ZONED_TIME, millis, offsets),
                  NumberColumn.of(ghi)),
              ghi.length));
      return this;
    }

    @Override
    public Schema schema() {
      return SCHEMA;
    }

    @Override
    public void scan(List<String> columns, Consumer<Table> consumer) {
      scans++;
      batches.forEach(consumer);
    }
  }

  @ParameterizedTest
  @ValueSource(longs = {0, 100, Long.MAX_VALUE})
  void givesBackEveryCellFromMemoryOrFileAfterOneScan(long bytesInMemory) {
    Source source =
        new Source()
            .add(0, 812, Double.NaN, -3, 1400)
            .add(0.1, 812.37, -0.0004)
            .add(-0.0, 1)
            .add(1.0 / 3, Double.NaN, Double.POSITIVE_INFINITY, 1e300, -1e18, Double.MIN_VALUE)
            .add(Double.NaN);
    try (ColumnStore store = new ColumnStore(bytesInMemory)) {
      Rows stored = new StoredRows(source, store);
      Table first = stored.collect();
      Table second = stored.collect();

      assertThat(source.scans).isEqualTo(1);
      Table expected = source.collect();
      for (Table table : List.of(first, second)) {
        assertThat(Arrays.toString(table.numbers("ghi")))
            .isEqualTo(Arrays.toString(expected.numbers("ghi")));
        assertThat(table.texts("station")).isEqualTo(expected.texts("station"));
        assertThat(table.times("time").millis()).isEqualTo(expected.times("time").millis());
        assertThat(table.times("time").offsets()).isEqualTo(expected.times("time").offsets());
      }
    }
  }

  @Property(tries = 300, seed = "1")
  void anyWholeNumbersSurvivePacking(@ForAll long[] values, @ForAll byte shift) {
    long[] scaled = Arrays.stream(values).map(value -> value >> shift).toArray();
    PackedLongs packing = PackedLongs.fitting(scaled);
    assertThat(packing.unpack(packing.pack(scaled))).isEqualTo(scaled);
  }

  @Test
  void evenTimesTakeNoRoomAndReadingsTwoBytes() {
    long[] minutes = LongStream.range(0, 1000).map(i -> 1_700_000_000_000L + 60_000 * i).toArray();
    assertThat(PackedLongs.fitting(minutes).length()).isZero();
    assertThat(PackedLongs.fitting(new Random(1).longs(1000, -100, 30_000).toArray()).length())
        .isEqualTo(2000);
  }
}
