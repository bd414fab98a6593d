package org.solarstats.engine.settings;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.solarstats.engine.run.InputException;
import org.solarstats.engine.table.Field;
import org.solarstats.engine.table.Schema;

/** The value of a column setting, to be looked up in an input's columns. */
public final class ColumnChoice {
  private static final int NAMES_SHOWN = 20;

  private final String setting;
  private final Widget.OneColumn widget;
  private final String text;

  ColumnChoice(String setting, Widget.OneColumn widget, String text) {
    this.setting = setting;
    this.widget = widget;
    this.text = text;
  }

  /** The chosen column, or else the first usual one; a column of the wrong type is an error. */
  public Optional<String> find(Schema schema) {
    if (text.isEmpty()) {
      return widget.usual().stream()
          .flatMap(name -> lookUp(schema, name).stream())
          .findFirst()
          .map(name -> checked(schema, name));
    }
    if (widget.optional() && text.equals("none") && !schema.has(text)) {
      return Optional.empty();
    }
    String name = lookUp(schema, text).orElseThrow(() -> absent(schema, List.of(text)));
    return Optional.of(checked(schema, name));
  }

  /** As {@link #find}, but having no column is an error too. */
  public String in(Schema schema) {
    return find(schema).orElseThrow(() -> absent(schema, widget.usual()));
  }

  /** The column of that name, or else the only one that differs from it by case or padding. */
  private static Optional<String> lookUp(Schema schema, String name) {
    if (schema.has(name)) {
      return Optional.of(name);
    }
    List<String> alike =
        schema.names().stream().filter(n -> n.strip().equalsIgnoreCase(name)).toList();
    return alike.size() == 1 ? Optional.of(alike.get(0)) : Optional.empty();
  }

  private String checked(Schema schema, String name) {
    Field field = schema.field(name);
    if (!widget.filter().accepts(field.type())) {
      throw new InputException(
          "%s needs %s, but column '%s' holds %s%s. Correct or convert the column, or choose another."
              .formatted(
                  setting,
                  widget.filter().noun(),
                  name,
                  ColumnFilter.nounFor(field.type()),
                  schema.remark(name).map(remark -> ": " + remark).orElse("")));
    }
    return name;
  }

  private InputException absent(Schema schema, List<String> wanted) {
    List<String> fitting =
        schema.fields().stream()
            .filter(field -> widget.filter().accepts(field.type()))
            .map(Field::name)
            .toList();
    String cause =
        wanted.isEmpty()
            ? "No column is chosen. "
            : "The table has no column '" + String.join("' or '", wanted) + "'. ";
    String origin = ColumnOrigins.advice(wanted);
    String set = origin.isEmpty() ? "Set " : "Run that node first, or set ";
    String advice =
        fitting.isEmpty()
            ? setting + " needs a column of " + widget.filter().noun() + ", and the table has none."
            : fitting.stream()
                .limit(NAMES_SHOWN)
                .collect(
                    Collectors.joining(
                        ", ",
                        set + setting + " to one of: ",
                        fitting.size() > NAMES_SHOWN ? ", ..." : "."));
    return new InputException(cause + origin + advice);
  }
}
