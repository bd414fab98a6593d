package org.solarstats.nodes.dialog;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.StateProvider;
import org.knime.node.parameters.widget.choices.StringChoice;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;
import org.solarstats.engine.run.InputException;
import org.solarstats.engine.settings.ColumnChoice;
import org.solarstats.engine.settings.ColumnFilter;
import org.solarstats.engine.settings.Option;
import org.solarstats.engine.settings.Setting;
import org.solarstats.engine.settings.Settings;
import org.solarstats.engine.settings.Widget;
import org.solarstats.engine.step.Guidance;
import org.solarstats.engine.table.Names;
import org.solarstats.engine.table.Schema;

/** What a closed list offers: a setting's options, or the input's columns of the right type. */
abstract class DropDown extends GuidedState<List<StringChoice>> implements StringChoicesProvider {
  /** Stands for the empty text, which KNIME's lists would take for no choice. */
  static final String AUTOMATIC = "<automatic>";

  private static final List<String> USUAL_GROUPS =
      List.of(Names.STATION, Names.MONTH, Names.AIR_MASS_CLASS);

  private final Setting<?> setting;

  DropDown(Setting<?> setting, @Nullable Class<? extends StateProvider<Guidance>> guide) {
    super(guide);
    this.setting = setting;
  }

  static String textOf(@Nullable String id) {
    return id == null || id.equals(AUTOMATIC) ? "" : id;
  }

  static String idOf(String text) {
    return text.isEmpty() ? AUTOMATIC : text;
  }

  @Override
  public final List<StringChoice> computeState(NodeParametersInput input) {
    if (setting.widget() instanceof Widget.Choice choice) {
      return choice.options().stream().map(this::entryOf).toList();
    }
    Schema schema = StepParameters.firstInput(input);
    if (setting.widget() instanceof Widget.Columns columns) {
      boolean grouping = columns.filter() == ColumnFilter.ANY;
      return columns(grouping ? groupsFirst(schema) : schema, columns.filter());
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

  private StringChoice entryOf(Option<?> option) {
    boolean standard = option.spelling().equals(setting.defaultText());
    return new StringChoice(
        option.spelling(), standard ? withDetected(setting.key(), option.label()) : option.label());
  }

  /** Says which column the step will take, so that the dialog opens with it preselected. */
  private String automatic(Widget.OneColumn column, Schema schema) {
    if (column.usual().isEmpty()) {
      return !setting.placeholder().isEmpty()
          ? setting.placeholder()
          : column.optional() ? "None" : "Choose a column";
    }
    ColumnChoice usual = (ColumnChoice) Settings.of(List.of(setting), Map.of()).get(setting);
    try {
      return "Automatic: " + usual.find(schema).orElse("none found");
    } catch (InputException e) {
      return "Automatic: the usual column has the wrong type";
    }
  }

  /** A table of indices has some 25 columns, and the month would be the last in the list. */
  private static Schema groupsFirst(Schema schema) {
    Stream<String> groups = USUAL_GROUPS.stream().filter(schema::has);
    return schema.select(Stream.concat(groups, schema.names().stream()).distinct().toList());
  }

  private static List<StringChoice> columns(Schema schema, ColumnFilter filter) {
    return schema.fields().stream()
        .filter(field -> filter.accepts(field.type()))
        .map(field -> new StringChoice(field.name(), field.name()))
        .toList();
  }
}
