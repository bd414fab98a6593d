package org.solarstats.engine;

import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.solarstats.engine.table.Column;
import org.solarstats.engine.table.ColumnType;
import org.solarstats.engine.table.Field;
import org.solarstats.engine.table.NumberColumn;
import org.solarstats.engine.table.Rows;
import org.solarstats.engine.table.Schema;
import org.solarstats.engine.table.Table;
import org.solarstats.engine.table.TableBuilder;

/** Synthetic station tables for tests, and ways to change one. */
public final class Records {
  private Records() {}

  /** Rows without readings, one after the other. */
  public static Table times(
      double latitude, double longitude, String start, Duration step, int count) {
    TableBuilder table =
        new TableBuilder(
            Schema.of(
                Field.number("latitude"),
                Field.number("longitude"),
                Field.number("altitude"),
                new Field("time", ColumnType.ZONED_TIME),
                Field.number("interval_s")));
    OffsetDateTime first = OffsetDateTime.parse(start);
    for (int row = 0; row < count; row++) {
      table.add(latitude, longitude, 0, first.plus(step.multipliedBy(row)), step.toSeconds());
    }
    return table.build();
  }

  /** A synthetic record whose sky is clear or overcast in spells. */
  public static Table weather(
      double latitude, double longitude, String start, Duration step, int days) {
    Table times =
        times(latitude, longitude, start, step, (int) Duration.ofDays(days).dividedBy(step));
    double[] g0 = Run.step("sun").with("clear-sky", "none").on(times).table().numbers("g0");
    Random random = new Random(1);
    double memory = Math.exp(-step.toMinutes() / 240.0);
    double[] state = {0};
    return with(
        times,
        "ghi",
        row -> {
          state[0] = memory * state[0] + Math.sqrt(1 - memory * memory) * random.nextGaussian();
          return g0[row] * (0.45 + 0.33 * Math.tanh(state[0]));
        });
  }

  /** The table with a number column added or replaced. */
  public static Table with(Table table, String name, IntToDoubleFunction cell) {
    return with(
        table, name, NumberColumn.of(IntStream.range(0, table.size()).mapToDouble(cell).toArray()));
  }

  public static Table with(Table table, String name, Column column) {
    List<String> kept =
        table.schema().names().stream().filter(other -> !other.equals(name)).toList();
    Schema schema = table.schema().select(kept).plus(List.of(new Field(name, column.type())));
    return new Table(
        schema,
        schema.names().stream()
            .map(each -> each.equals(name) ? column : table.column(each))
            .toList(),
        table.size());
  }

  public static Table where(Table table, IntPredicate kept) {
    return table.take(IntStream.range(0, table.size()).filter(kept).toArray());
  }

  /** The rows of two tables of one size and the same columns, in turn. */
  public static Table interleaved(Table first, Table second) {
    TableBuilder both = new TableBuilder(first.schema());
    both.addAll(first);
    both.addAll(second);
    return both.build()
        .take(
            IntStream.range(0, 2 * first.size()).map(i -> i / 2 + i % 2 * first.size()).toArray());
  }

  /** The table as KNIME streams it: a row at a time, with only the columns asked for. */
  public static Rows rowByRow(Table table) {
    return new Rows() {
      @Override
      public Schema schema() {
        return table.schema();
      }

      @Override
      public void scan(List<String> columns, Consumer<Table> batches) {
        Table asked =
            new Table(
                table.schema().select(columns),
                columns.stream().map(table::column).toList(),
                table.size());
        for (int row = 0; row < table.size(); row++) {
          batches.accept(asked.take(new int[] {row}));
        }
      }
    };
  }

  /** Every cell as text, row by row. */
  public static List<List<String>> cells(Table table) {
    return IntStream.range(0, table.size())
        .mapToObj(row -> table.columns().stream().map(c -> c.text(row)).toList())
        .toList();
  }

  public static double sum(Table table, String column) {
    return Arrays.stream(table.numbers(column)).sum();
  }
}
