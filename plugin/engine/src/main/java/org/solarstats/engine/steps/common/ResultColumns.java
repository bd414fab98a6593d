package org.solarstats.engine.steps.common;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.solarstats.engine.table.Field;
import org.solarstats.engine.table.GroupKey;
import org.solarstats.engine.table.Schema;
import org.solarstats.engine.table.Table;
import org.solarstats.engine.table.TableBuilder;

/** The columns of a result table after its groups, each named beside the source of its cell. */
public final class ResultColumns<R> {
  private final List<Field> fields;
  private final List<Function<R, @Nullable Object>> cells = new ArrayList<>();

  public ResultColumns(Schema groups) {
    fields = new ArrayList<>(groups.fields());
  }

  /** The empty text is a missing cell. */
  public ResultColumns<R> text(String name, Function<R, String> cell) {
    fields.add(Field.text(name));
    cells.add(
        row -> {
          String text = cell.apply(row);
          return text.isEmpty() ? null : text;
        });
    return this;
  }

  public ResultColumns<R> number(String name, Function<R, Number> cell) {
    fields.add(Field.number(name));
    cells.add(cell::apply);
    return this;
  }

  public ResultColumns<R> integer(String name, Function<R, Number> cell) {
    fields.add(Field.integer(name));
    cells.add(cell::apply);
    return this;
  }

  public Schema schema() {
    return Schema.of(fields);
  }

  public Table table(List<R> rows, Function<R, GroupKey> group) {
    TableBuilder table = new TableBuilder(schema());
    for (R row : rows) {
      table.addFor(group.apply(row), cells.stream().map(cell -> cell.apply(row)).toArray());
    }
    return table.build();
  }
}
