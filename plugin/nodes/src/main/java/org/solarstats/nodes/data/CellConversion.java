package org.solarstats.nodes.data;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataColumnSpecCreator;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.IntValue;
import org.knime.core.data.StringValue;
import org.knime.core.data.def.BooleanCell;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.data.time.localdate.LocalDateCellFactory;
import org.knime.core.data.time.localdate.LocalDateValue;
import org.knime.core.data.time.localdatetime.LocalDateTimeCellFactory;
import org.knime.core.data.time.localdatetime.LocalDateTimeValue;
import org.knime.core.data.time.zoneddatetime.ZonedDateTimeCellFactory;
import org.knime.core.data.time.zoneddatetime.ZonedDateTimeValue;
import org.solarstats.engine.run.InputException;
import org.solarstats.engine.table.Column;
import org.solarstats.engine.table.ColumnType;
import org.solarstats.engine.table.Field;
import org.solarstats.engine.table.NumberColumn;
import org.solarstats.engine.table.Schema;
import org.solarstats.engine.table.Table;
import org.solarstats.engine.table.TextColumn;
import org.solarstats.engine.table.TimeColumn;

/** Converts between KNIME's cells and the engine's columns. */
public final class CellConversion {
  private CellConversion() {}

  public static Schema schemaOf(DataTableSpec spec) {
    return Schema.of(
        spec.stream()
            .map(column -> new Field(column.getName(), typeOf(column.getType())))
            .toList());
  }

  public static DataColumnSpec[] specsOf(List<Field> fields) {
    return fields.stream()
        .map(field -> new DataColumnSpecCreator(field.name(), typeOf(field.type())).createSpec())
        .toArray(DataColumnSpec[]::new);
  }

  /** The cells at {@code positions} of some rows, as the columns of {@code schema}. */
  static Table batch(Schema schema, int[] positions, List<DataRow> rows) {
    Column[] columns = new Column[positions.length];
    for (int i = 0; i < columns.length; i++) {
      ColumnType type = schema.fields().get(i).type();
      columns[i] =
          switch (type) {
            case NUMBER, INTEGER -> numbers(type, positions[i], rows);
            case TEXT -> texts(positions[i], rows);
            case ZONED_TIME, LOCAL_TIME, DATE -> times(type, positions[i], rows);
          };
    }
    return new Table(schema, List.of(columns), rows.size());
  }

  static DataCell[] row(Table batch, int row) {
    DataCell[] cells = new DataCell[batch.columns().size()];
    for (int i = 0; i < cells.length; i++) {
      cells[i] = cell(batch.columns().get(i), row);
    }
    return cells;
  }

  /** A type that the engine does not know is text to it, so that it can still group rows. */
  private static ColumnType typeOf(DataType type) {
    // KNIME's true and false are also the numbers 1 and 0, which no step should average.
    if (type.isCompatible(DoubleValue.class) && !type.equals(BooleanCell.TYPE)) {
      return type.isCompatible(IntValue.class) ? ColumnType.INTEGER : ColumnType.NUMBER;
    } else if (type.isCompatible(ZonedDateTimeValue.class)) {
      return ColumnType.ZONED_TIME;
    } else if (type.isCompatible(LocalDateTimeValue.class)) {
      return ColumnType.LOCAL_TIME;
    }
    return type.isCompatible(LocalDateValue.class) ? ColumnType.DATE : ColumnType.TEXT;
  }

  private static DataType typeOf(ColumnType type) {
    return switch (type) {
      case NUMBER -> DoubleCell.TYPE;
      case INTEGER -> IntCell.TYPE;
      case TEXT -> StringCell.TYPE;
      case ZONED_TIME -> ZonedDateTimeCellFactory.TYPE;
      case LOCAL_TIME -> LocalDateTimeCellFactory.TYPE;
      case DATE -> LocalDateCellFactory.TYPE;
    };
  }

  private static Column numbers(ColumnType type, int position, List<DataRow> rows) {
    double[] values = new double[rows.size()];
    for (int row = 0; row < values.length; row++) {
      DataCell cell = rows.get(row).getCell(position);
      values[row] = cell.isMissing() ? Double.NaN : ((DoubleValue) cell).getDoubleValue();
    }
    return new NumberColumn(type, values);
  }

  private static Column texts(int position, List<DataRow> rows) {
    @Nullable String[] values = new String[rows.size()];
    String last = "";
    for (int row = 0; row < values.length; row++) {
      DataCell cell = rows.get(row).getCell(position);
      if (!cell.isMissing()) {
        String text = cell instanceof StringValue value ? value.getStringValue() : cell.toString();
        last = text.equals(last) ? last : text;
        values[row] = last;
      }
    }
    return new TextColumn(values);
  }

  private static Column times(ColumnType type, int position, List<DataRow> rows) {
    long[] millis = new long[rows.size()];
    int[] offsets = new int[rows.size()];
    for (int row = 0; row < millis.length; row++) {
      DataCell cell = rows.get(row).getCell(position);
      if (cell.isMissing()) {
        millis[row] = TimeColumn.MISSING;
        continue;
      }
      ZonedDateTime time =
          switch (type) {
            case DATE -> ((LocalDateValue) cell).getLocalDate().atStartOfDay(ZoneOffset.UTC);
            case LOCAL_TIME ->
                ((LocalDateTimeValue) cell).getLocalDateTime().atZone(ZoneOffset.UTC);
            default -> ((ZonedDateTimeValue) cell).getZonedDateTime();
          };
      millis[row] = time.toInstant().toEpochMilli();
      offsets[row] = time.getOffset().getTotalSeconds();
    }
    return new TimeColumn(type, millis, offsets);
  }

  private static DataCell cell(Column column, int row) {
    Object value = column.cell(row);
    if (value == null) {
      return DataType.getMissingCell();
    }
    return switch (column.type()) {
      case NUMBER -> new DoubleCell((Double) value);
      case INTEGER -> wholeNumber((Double) value);
      case TEXT -> new StringCell((String) value);
      case ZONED_TIME ->
          ZonedDateTimeCellFactory.create(((OffsetDateTime) value).toZonedDateTime());
      case LOCAL_TIME -> LocalDateTimeCellFactory.create((LocalDateTime) value);
      case DATE -> LocalDateCellFactory.create((LocalDate) value);
    };
  }

  private static DataCell wholeNumber(double value) {
    if ((int) value != value) {
      throw new InputException(
          NumberColumn.format(value) + " does not fit one of KNIME's integer columns.");
    }
    return new IntCell((int) value);
  }
}
