package org.solarstats.engine;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.solarstats.engine.table.ColumnType;
import org.solarstats.engine.table.Field;
import org.solarstats.engine.table.NumberColumn;
import org.solarstats.engine.table.Schema;
import org.solarstats.engine.table.Table;
import org.solarstats.engine.table.TableBuilder;

/** Tables for tests, made without the readers under test. */
public final class Tables {
  private Tables() {}

  /** A table of one number column. */
  public static Table of(String name, double... values) {
    return new Table(
        Schema.of(Field.number(name)), List.of(NumberColumn.of(values)), values.length);
  }

  /** A clean CSV. Each column has the type of its first cell that is not empty. */
  public static Table csv(String text) {
    return parse(CsvReader.builder().ofCsvRecord(text));
  }

  static Table parse(CsvReader<CsvRecord> reader) {
    List<List<String>> lines;
    try (reader) {
      lines = reader.stream().map(CsvRecord::getFields).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    List<List<String>> rows = lines.subList(1, lines.size());
    List<Field> fields =
        IntStream.range(0, lines.get(0).size())
            .mapToObj(c -> new Field(lines.get(0).get(c), typeOf(rows, c)))
            .toList();
    TableBuilder table = new TableBuilder(Schema.of(fields));
    for (List<String> row : rows) {
      table.add(
          IntStream.range(0, fields.size())
              .mapToObj(c -> cell(row.get(c), fields.get(c).type()))
              .toArray());
    }
    return table.build();
  }

  private static ColumnType typeOf(List<List<String>> rows, int column) {
    String first =
        rows.stream().map(row -> row.get(column)).filter(t -> !t.isEmpty()).findFirst().orElse("0");
    if (first.matches("\\d{4}-\\d\\d-\\d\\d")) {
      return ColumnType.DATE;
    } else if (first.matches("\\d{4}-\\d\\d-\\d\\dT[\\d:.]+")) {
      return ColumnType.LOCAL_TIME;
    } else if (first.matches("\\d{4}-\\d\\d-\\d\\dT.+")) {
      return ColumnType.ZONED_TIME;
    }
    return first.matches("-?[\\d.]+([eE][-+]?\\d+)?") ? ColumnType.NUMBER : ColumnType.TEXT;
  }

  private static @Nullable Object cell(String text, ColumnType type) {
    if (text.isEmpty()) {
      return null;
    }
    return switch (type) {
      case NUMBER, INTEGER -> Double.valueOf(text);
      case TEXT -> text;
      case ZONED_TIME -> OffsetDateTime.parse(text);
      case LOCAL_TIME -> LocalDateTime.parse(text);
      case DATE -> LocalDate.parse(text);
    };
  }
}
