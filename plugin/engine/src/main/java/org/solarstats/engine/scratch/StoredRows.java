package org.solarstats.engine.scratch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.solarstats.engine.table.Column;
import org.solarstats.engine.table.ColumnType;
import org.solarstats.engine.table.NumberColumn;
import org.solarstats.engine.table.Rows;
import org.solarstats.engine.table.Schema;
import org.solarstats.engine.table.Table;
import org.solarstats.engine.table.TextColumn;
import org.solarstats.engine.table.TimeColumn;

/** An exact, compact copy of a table, so that a file is parsed or a series computed only once. */
public final class StoredRows implements Rows {
  private record Batch(int size, List<Supplier<Column>> columns) {}

  private final Schema schema;
  private final ColumnStore store;
  private final List<Batch> batches = new ArrayList<>();

  public StoredRows(Rows rows, ColumnStore store) {
    this.schema = rows.schema();
    this.store = store;
    List<String> names = schema.names();
    rows.scan(
        names,
        batch ->
            batches.add(
                new Batch(
                    batch.size(), names.stream().map(batch::column).map(this::keep).toList())));
  }

  @Override
  public Schema schema() {
    return schema;
  }

  @Override
  public void scan(List<String> columns, Consumer<Table> consumer) {
    Schema asked = schema.select(columns.stream().distinct().toList());
    List<Integer> positions = asked.names().stream().map(schema::indexOf).toList();
    for (Batch batch : batches) {
      List<Column> cells = positions.stream().map(i -> batch.columns().get(i).get()).toList();
      consumer.accept(new Table(asked, cells, batch.size()));
    }
  }

  private Supplier<Column> keep(Column column) {
    if (column instanceof NumberColumn numbers) {
      return keepNumbers(numbers.type(), numbers.values());
    }
    return column instanceof TimeColumn times ? keepTimes(times) : keepTexts((TextColumn) column);
  }

  private Supplier<Column> keepNumbers(ColumnType type, double[] values) {
    DecimalCodes encoded = DecimalCodes.of(values);
    double scale = encoded.scale();
    Supplier<long[]> kept = store.keep(encoded.codes());
    return () -> new NumberColumn(type, new DecimalCodes(scale, kept.get()).numbers());
  }

  private Supplier<Column> keepTimes(TimeColumn times) {
    ColumnType type = times.type();
    long[] seconds = new long[times.size()];
    Arrays.setAll(seconds, i -> times.offsets()[i]);
    Supplier<long[]> millis = store.keep(times.millis());
    Supplier<long[]> offsets = store.keep(seconds);
    return () -> {
      long[] kept = offsets.get();
      int[] narrowed = new int[kept.length];
      for (int i = 0; i < kept.length; i++) {
        narrowed[i] = (int) kept[i];
      }
      return new TimeColumn(type, millis.get(), narrowed);
    };
  }

  private Supplier<Column> keepTexts(TextColumn texts) {
    Map<@Nullable String, Integer> known = new HashMap<>();
    long[] codes = new long[texts.size()];
    for (int i = 0; i < codes.length; i++) {
      codes[i] =
          i > 0 && texts.same(i, i - 1)
              ? codes[i - 1]
              : known.computeIfAbsent(texts.cell(i), text -> known.size());
    }
    @Nullable String[] distinct = new String[known.size()];
    known.forEach((text, code) -> distinct[code] = text);
    Supplier<long[]> kept = store.keep(codes);
    return () -> {
      long[] numbers = kept.get();
      @Nullable String[] cells = new String[numbers.length];
      for (int i = 0; i < cells.length; i++) {
        cells[i] = distinct[(int) numbers[i]];
      }
      return new TextColumn(cells);
    };
  }
}
