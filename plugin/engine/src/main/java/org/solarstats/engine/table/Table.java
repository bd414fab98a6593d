package org.solarstats.engine.table;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Columns in memory: a small table, or one batch of a large one. */
public final class Table implements Rows {
  private final Schema schema;
  private final List<Column> columns;
  private final int size;

  /** The size is given because a batch may have rows and no columns. */
  public Table(Schema schema, List<? extends Column> columns, int size) {
    this.schema = schema;
    this.columns = List.copyOf(columns);
    this.size = size;
    List<Field> fields = schema.fields();
    if (fields.size() != columns.size()) {
      throw new IllegalArgumentException(columns.size() + " columns for " + schema);
    }
    for (int i = 0; i < fields.size(); i++) {
      if (columns.get(i).type() != fields.get(i).type() || columns.get(i).size() != size) {
        throw new IllegalArgumentException("Wrong type or length of " + fields.get(i));
      }
    }
  }

  @Override
  public Schema schema() {
    return schema;
  }

  public int size() {
    return size;
  }

  public List<Column> columns() {
    return columns;
  }

  public Column column(String name) {
    return columns.get(schema.indexOf(name));
  }

  /** A number column's own array, with NaN where missing. */
  public double[] numbers(String name) {
    return ((NumberColumn) column(name)).values();
  }

  public @Nullable String[] texts(String name) {
    return ((TextColumn) column(name)).values();
  }

  public TimeColumn times(String name) {
    return (TimeColumn) column(name);
  }

  /** The given rows, in the given order. */
  public Table take(int[] rows) {
    return new Table(schema, columns.stream().map(c -> c.take(rows)).toList(), rows.length);
  }

  @Override
  public void scan(List<String> names, Consumer<Table> batches) {
    if (size > 0) {
      batches.accept(this);
    }
  }

  @Override
  public Table collect() {
    return this;
  }
}
