package org.solarstats.engine.steps.fit;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.solarstats.engine.run.InputException;
import org.solarstats.engine.table.Field;
import org.solarstats.engine.table.GroupKey;
import org.solarstats.engine.table.Schema;
import org.solarstats.engine.table.TableBuilder;

/**
 * Grouping columns of which one holds an air mass.
 *
 * @param position that one's, from 0
 */
record AirMassGroups(List<Field> groups, int position) {
  /** The other grouping columns, such as the station. */
  List<Field> others() {
    List<Field> others = new ArrayList<>(groups);
    others.remove(position);
    return others;
  }

  /** The grouping columns, with any air mass allowed whatever type the classes had. */
  List<Field> withAnyAirMass() {
    List<Field> fields = new ArrayList<>(groups);
    fields.set(position, Field.number(groups.get(position).name()));
    return fields;
  }

  double airMassOf(GroupKey group) {
    String cell = String.valueOf(group.cells().get(position)).strip();
    try {
      double airMass = new BigDecimal(cell).doubleValue();
      if (airMass > 0) {
        return airMass;
      }
    } catch (NumberFormatException e) {
      throw notAnAirMass(cell);
    }
    throw notAnAirMass(cell);
  }

  /** A group's key in the {@link #others}. */
  GroupKey without(GroupKey group) {
    List<@Nullable Object> cells = new ArrayList<>(group.cells());
    cells.remove(position);
    return key(others(), cells);
  }

  /** A key in the {@link #others}, with an air mass put in. */
  GroupKey with(GroupKey others, double airMass) {
    List<@Nullable Object> cells = new ArrayList<>(others.cells());
    cells.add(position, airMass);
    return key(withAnyAirMass(), cells);
  }

  private static GroupKey key(List<Field> fields, List<@Nullable Object> cells) {
    Schema schema = Schema.of(fields);
    return GroupKey.of(new TableBuilder(schema).add(cells.toArray()).build(), schema.names(), 0);
  }

  private InputException notAnAirMass(String cell) {
    return new InputException(
        ("Column '%s' holds '%s', which is not an air mass. Name each class by its "
                + "central air mass, such as 1.5, or choose another column in %s.")
            .formatted(groups.get(position).name(), cell, MixtureSettings.CLASS));
  }
}
