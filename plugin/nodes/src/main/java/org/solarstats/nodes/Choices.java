package org.solarstats.nodes;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.widget.choices.StringChoice;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;
import org.solarstats.engine.run.InputException;
import org.solarstats.engine.settings.ColumnChoice;
import org.solarstats.engine.settings.ColumnFilter;
import org.solarstats.engine.settings.Setting;
import org.solarstats.engine.settings.Settings;
import org.solarstats.engine.settings.Widget;
import org.solarstats.engine.table.Schema;

/** What a drop-down list offers: a setting's options, or the input's columns of the right type. */
abstract class Choices implements StringChoicesProvider {
  /** Leaves a column to the step, which takes the first of its usual names. */
  static final String AUTOMATIC = "<automatic>";

  private final Setting<?> setting;

  Choices(Setting<?> setting) {
    this.setting = setting;
  }

  @Override
  public final List<StringChoice> computeState(NodeParametersInput input) {
    if (setting.widget() instanceof Widget.Choice choice) {
      return choice.options().stream()
          .map(option -> new StringChoice(option.spelling(), option.label()))
          .toList();
    }
    Schema schema = input.getInTableSpec(0).map(Cells::schemaOf).orElse(Schema.of());
    if (setting.widget() instanceof Widget.Columns columns) {
      return columns(schema, columns.filter());
    }
    Widget.OneColumn column = (Widget.OneColumn) setting.widget();
    List<StringChoice> choices = new ArrayList<>();
    choices.add(new StringChoice(AUTOMATIC, automatic(column, schema)));
    if (column.optional() && !column.usual().isEmpty() && !schema.has("none")) {
      choices.add(new StringChoice("none", "None"));
    }
    choices.addAll(columns(schema, column.filter()));
    return choices;
  }

  /** Says which column the step will take, so that the dialog opens with it preselected. */
  private String automatic(Widget.OneColumn column, Schema schema) {
    if (column.usual().isEmpty()) {
      return column.optional() ? "Not set" : "Choose a column";
    }
    ColumnChoice usual = (ColumnChoice) Settings.of(List.of(setting), Map.of()).get(setting);
    try {
      return usual.find(schema).map(name -> name + " (automatic)").orElse("Automatic: none found");
    } catch (InputException e) {
      return "Automatic: the usual column has the wrong type";
    }
  }

  private static List<StringChoice> columns(Schema schema, ColumnFilter filter) {
    return schema.fields().stream()
        .filter(field -> filter.accepts(field.type()))
        .map(field -> new StringChoice(field.name(), field.name()))
        .toList();
  }
}
