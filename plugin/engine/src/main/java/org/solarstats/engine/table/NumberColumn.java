package org.solarstats.engine.table;

import org.jspecify.annotations.Nullable;

/** Numbers, whole or not. NaN is a missing cell. */
public record NumberColumn(ColumnType type, double[] values) implements Column {
  private static final double LARGEST_EXACT_WHOLE = 1e15;

  public NumberColumn {
    if (!type.isNumber()) {
      throw new IllegalArgumentException(type + " is no type of number");
    }
  }

  public static NumberColumn of(double... values) {
    return new NumberColumn(ColumnType.NUMBER, values);
  }

  /** Text that reads back as the same number; whole numbers have no decimal point. */
  public static String format(double value) {
    if (value == Math.rint(value) && Math.abs(value) < LARGEST_EXACT_WHOLE) {
      return Long.toString((long) value);
    }
    return Double.isNaN(value) ? "" : Double.toString(value);
  }

  @Override
  public int size() {
    return values.length;
  }

  @Override
  public boolean isMissing(int row) {
    return Double.isNaN(values[row]);
  }

  @Override
  public @Nullable Double cell(int row) {
    return isMissing(row) ? null : values[row];
  }

  @Override
  public String text(int row) {
    return format(values[row]);
  }

  @Override
  public boolean same(int row, int other) {
    return Double.compare(values[row], values[other]) == 0;
  }

  @Override
  public NumberColumn take(int[] rows) {
    double[] taken = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      taken[i] = values[rows[i]];
    }
    return new NumberColumn(type, taken);
  }
}
