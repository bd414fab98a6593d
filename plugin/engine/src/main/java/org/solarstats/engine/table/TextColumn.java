package org.solarstats.engine.table;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Text. Null is a missing cell; equal cells should share one string. */
public record TextColumn(@Nullable String[] values) implements Column {
  @Override
  public ColumnType type() {
    return ColumnType.TEXT;
  }

  @Override
  public int size() {
    return values.length;
  }

  @Override
  public boolean isMissing(int row) {
    return values[row] == null;
  }

  @Override
  public @Nullable String cell(int row) {
    return values[row];
  }

  @Override
  public String text(int row) {
    return Objects.requireNonNullElse(values[row], "");
  }

  @Override
  public boolean same(int row, int other) {
    return Objects.equals(values[row], values[other]);
  }

  @Override
  public TextColumn take(int[] rows) {
    @Nullable String[] taken = new String[rows.length];
    for (int i = 0; i < rows.length; i++) {
      taken[i] = values[rows[i]];
    }
    return new TextColumn(taken);
  }
}
