package org.solarstats.engine.steps.modelling;

import java.util.List;
import org.solarstats.engine.table.Field;
import org.solarstats.engine.table.Schema;

/** Lets a typed-in "Month" stand for the data's "month". */
final class Headings {
  private Headings() {}

  /** The data's only column that differs from a name by case or padding; else the name. */
  static String spelledAsIn(Schema data, String name) {
    List<String> alike =
        data.names().stream()
            .filter(column -> column.strip().equalsIgnoreCase(name.strip()))
            .toList();
    return alike.size() == 1 ? alike.get(0) : name;
  }

  /** The typed-in table's columns, under the data's spellings where those are free. */
  static Schema spelledAsIn(Schema data, Schema typed) {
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
