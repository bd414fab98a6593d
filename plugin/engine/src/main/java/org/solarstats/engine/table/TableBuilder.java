package org.solarstats.engine.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes a table row by row, or batch by batch. */
public final class TableBuilder {
  private final Schema schema;
  private final List<ColumnBuilder> columns;
  private int size;

  public TableBuilder(Schema schema) {
    this.schema = schema;
    this.columns = schema.fields().stream().map(f -> ColumnBuilder.of(f.type())).toList();
  }

  /**
   * Adds a row of cells as {@link Column#cell} has them. Any Number does; NaN and null are missing.
   */
  public TableBuilder add(@Nullable Object... cells) {
    if (cells.length != columns.size()) {
      throw new IllegalArgumentException(cells.length + " cells for " + schema);
    }
    for (int i = 0; i < cells.length; i++) {
      columns.get(i).add(cells[i]);
    }
    size++;
    return this;
  }

  /** Adds a row that begins with a group's cells. */
  public TableBuilder addFor(GroupKey group, @Nullable Object... cells) {
    List<@Nullable Object> all = new ArrayList<>(group.cells());
    all.addAll(Arrays.asList(cells));
    return add(all.toArray());
  }

  /** Adds a batch that has at least this table's columns. */
  public void addAll(Table batch) {
    for (int i = 0; i < columns.size(); i++) {
      columns.get(i).addAll(batch.column(schema.fields().get(i).name()));
    }
    size += batch.size();
  }

  public Table build() {
    return new Table(schema, columns.stream().map(ColumnBuilder::build).toList(), size);
  }
}
