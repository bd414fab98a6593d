package org.solarstats.engine.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.solarstats.engine.step.Plan;
import org.solarstats.engine.table.Field;
import org.solarstats.engine.table.Rows;
import org.solarstats.engine.table.Schema;
import org.solarstats.engine.table.Table;

/** Lets a typed-in "Month" stand for the data's "month". */
public final class ColumnSpelling {
  private ColumnSpelling() {}

  /** The data's only column that differs from a name by case or padding; else the name. */
  public static String spelledAsIn(Schema data, String name) {
    List<String> alike =
        data.names().stream()
            .filter(column -> column.strip().equalsIgnoreCase(name.strip()))
            .toList();
    return alike.size() == 1 ? alike.get(0) : name;
  }

  /**
   * A plan for a step whose input of this index is a typed-in table, under the data's spellings.
   */
  public static Plan plan(Schema data, Schema typed, int input, Function<Schema, Plan> planner) {
    Schema respelled = spelledAsIn(data, typed);
    Plan plan = planner.apply(respelled);
    return new Plan(
        plan.outputs(),
        (given, monitor) -> {
          Table table = given.get(input).collect();
          List<Rows> inputs = new ArrayList<>(given);
          inputs.set(input, new Table(respelled, table.columns(), table.size()));
          return plan.work().run(inputs, monitor);
        });
  }

  /** The typed-in table's columns, under the data's spellings where those are free. */
  private static Schema spelledAsIn(Schema data, Schema typed) {
    return Schema.of(
        typed.fields().stream()
            .map(
                field -> {
                  String name = spelledAsIn(data, field.name());
                  return typed.has(name) ? field : new Field(name, field.type());
                })
            .toList());
  }
}
