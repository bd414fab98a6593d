package org.solarstats.engine.table;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** A column that grows, and is built once. */
interface ColumnBuilder {
  void add(@Nullable Object cell);

  void addAll(Column column);

  Column build();

  static ColumnBuilder of(ColumnType type) {
    return type.isNumber() ? new Numbers(type) : type.isTime() ? new Times(type) : new Texts();
  }

  final class Numbers implements ColumnBuilder {
    private final ColumnType type;
    private final DoubleStream.Builder values = DoubleStream.builder();

    Numbers(ColumnType type) {
      this.type = type;
    }

    @Override
    public void add(@Nullable Object cell) {
      values.add(cell == null ? Double.NaN : ((Number) cell).doubleValue());
    }

    @Override
    public void addAll(Column column) {
      for (double value : ((NumberColumn) column).values()) {
        values.add(value);
      }
    }

    @Override
    public Column build() {
      return new NumberColumn(type, values.build().toArray());
    }
  }

  final class Texts implements ColumnBuilder {
    private final List<@Nullable String> values = new ArrayList<>();

    @Override
    public void add(@Nullable Object cell) {
      values.add((String) cell);
    }

    @Override
    public void addAll(Column column) {
      values.addAll(Arrays.asList(((TextColumn) column).values()));
    }

    @Override
    public Column build() {
      return new TextColumn(values.toArray(new String[0]));
    }
  }

  final class Times implements ColumnBuilder {
    private final ColumnType type;
    private final LongStream.Builder millis = LongStream.builder();
    private final IntStream.Builder offsets = IntStream.builder();

    Times(ColumnType type) {
      this.type = type;
    }

    @Override
    public void add(@Nullable Object cell) {
      if (cell == null) {
        millis.add(TimeColumn.MISSING);
        offsets.add(0);
        return;
      }
      OffsetDateTime time =
          switch (type) {
            case DATE -> ((LocalDate) cell).atStartOfDay().atOffset(ZoneOffset.UTC);
            case LOCAL_TIME -> ((LocalDateTime) cell).atOffset(ZoneOffset.UTC);
            default -> (OffsetDateTime) cell;
          };
      millis.add(time.toInstant().toEpochMilli());
      offsets.add(time.getOffset().getTotalSeconds());
    }

    @Override
    public void addAll(Column column) {
      TimeColumn times = (TimeColumn) column;
      for (int row = 0; row < times.size(); row++) {
        millis.add(times.millis()[row]);
        offsets.add(times.offsets()[row]);
      }
    }

    @Override
    public Column build() {
      return new TimeColumn(type, millis.build().toArray(), offsets.build().toArray());
    }
  }
}
