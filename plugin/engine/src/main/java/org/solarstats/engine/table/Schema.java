package org.solarstats.engine.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.solarstats.engine.run.InputException;

/** The columns of a table, in order. Names are unique. */
public final class Schema {
  private final List<Field> fields;
  private final Map<String, Integer> positions = new HashMap<>();
  private final Map<String, String> remarks;

  private Schema(List<Field> fields, Map<String, String> remarks) {
    this.fields = List.copyOf(fields);
    this.remarks = Map.copyOf(remarks);
    for (Field field : fields) {
      if (positions.putIfAbsent(field.name(), positions.size()) != null) {
        throw new InputException(
            "Two columns would be named '"
                + field.name()
                + "'. Rename that column in the input table.");
      }
    }
  }

  public static Schema of(List<Field> fields) {
    return new Schema(fields, Map.of());
  }

  public static Schema of(Field... fields) {
    return of(List.of(fields));
  }

  public List<Field> fields() {
    return fields;
  }

  public List<String> names() {
    return fields.stream().map(Field::name).toList();
  }

  public boolean has(String name) {
    return positions.containsKey(name);
  }

  public int indexOf(String name) {
    Integer position = positions.get(name);
    if (position == null) {
      throw new IllegalArgumentException("No column " + name + " among " + names());
    }
    return position;
  }

  public Field field(String name) {
    return fields.get(indexOf(name));
  }

  public Schema select(List<String> names) {
    return new Schema(names.stream().map(this::field).toList(), remarks);
  }

  /** These columns and then the given ones, of which a clashing name becomes "name (#1)". */
  public Schema plus(List<Field> appended) {
    List<Field> all = new ArrayList<>(fields);
    Set<String> taken = new HashSet<>(positions.keySet());
    for (Field field : appended) {
      String name = field.name();
      for (int n = 1; !taken.add(name); n++) {
        name = field.name() + " (#" + n + ")";
      }
      all.add(new Field(name, field.type()));
    }
    return new Schema(all, remarks);
  }

  /**
   * Records why a column of a file has its type, such as "line 17 of a.csv holds 'n.d.'", for the
   * message of a step that needs another type.
   */
  public Schema withRemark(String name, String remark) {
    Map<String, String> all = new HashMap<>(remarks);
    all.put(name, remark);
    return new Schema(fields, all);
  }

  public Optional<String> remark(String name) {
    return Optional.ofNullable(remarks.get(name));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Schema schema && fields.equals(schema.fields);
  }

  @Override
  public int hashCode() {
    return fields.hashCode();
  }

  @Override
  public String toString() {
    return fields.toString();
  }
}
