package org.solarstats.nodes.dialog;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.InvalidSettingsException;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.NodeParametersInput;
import org.solarstats.engine.run.InputException;
import org.solarstats.engine.settings.Setting;
import org.solarstats.engine.settings.Settings;
import org.solarstats.engine.settings.TextList;
import org.solarstats.engine.settings.Widget;
import org.solarstats.engine.step.Guidance;
import org.solarstats.engine.step.Guidance.Notice;
import org.solarstats.engine.step.Step;
import org.solarstats.engine.steps.Steps;
import org.solarstats.engine.table.Rows;
import org.solarstats.engine.table.Schema;
import org.solarstats.nodes.data.CellConversion;
import org.solarstats.nodes.data.KnimeRows;
import org.solarstats.nodes.data.WorkflowFiles;

/**
 * A node's dialog and stored settings. The build generates a subclass for each step, with an
 * annotated field for each setting.
 */
public abstract class StepParameters implements NodeParameters {

  public abstract Step step();

  /** The value of the field for the setting with this key. */
  abstract @Nullable Object valueOf(String key);

  static Setting<?> setting(String command, String key) {
    return Steps.named(command).settings().stream()
        .filter(setting -> setting.key().equals(key))
        .findFirst()
        .orElseThrow();
  }

  /** The columns of the first input, or none while it is not connected. */
  static Schema firstInput(NodeParametersInput input) {
    return input.getInTableSpec(0).map(CellConversion::schemaOf).orElse(Schema.of());
  }

  /** Whether the first input holds what the setting would say. */
  static boolean isSupplied(Setting<?> setting, NodeParametersInput input) {
    return setting.suppliedBy().orElseThrow().test(firstInput(input));
  }

  /** KNIME does not hold flow variables to a widget's limits, so the step checks every value. */
  @Override
  public final void validate() throws InvalidSettingsException {
    try {
      Settings unused = settings();
    } catch (InputException e) {
      throw new InvalidSettingsException(explain(e, List.of()), e);
    }
  }

  public final Settings settings() {
    return step().configure(texts());
  }

  /** A refusal as KNIME's users should read it: without flags, and with what to do in KNIME. */
  public final String explain(InputException refusal, List<DataTableSpec> inputs) {
    String message = String.valueOf(refusal.getMessage());
    List<String> sentences = new ArrayList<>(List.of(inDialogTerms(message)));
    for (Setting<?> setting : step().settings()) {
      if (!inputs.isEmpty()
          && setting.widget() instanceof Widget.OneColumn column
          && message.contains(setting.toString())) {
        ConverterAdvice.of(column, textOf(setting), inputs.get(0)).ifPresent(sentences::add);
      }
    }
    return String.join(" ", sentences.stream().distinct().toList());
  }

  /** The step's look at the data. A value that is still being typed is left at its default. */
  final Guidance guidance(NodeParametersInput input) {
    Step step = step();
    Map<String, String> texts = texts();
    for (Setting<?> setting : step.settings()) {
      texts.computeIfPresent(setting.key(), (key, text) -> isValid(setting, text) ? text : null);
    }
    Map<String, Rows> inputs = new HashMap<>();
    for (int port = 0; port < step.inputs().size(); port++) {
      String name = step.inputs().get(port).name();
      input
          .getInTable(port)
          .ifPresent(table -> inputs.put(name, new KnimeRows(table, message -> {})));
    }
    Guidance guidance =
        step.guidance(Settings.of(step.settings(), texts), inputs, new WorkflowFiles());
    List<Notice> notices =
        guidance.notices().stream()
            .map(each -> new Notice(each.needsAction(), each.title(), inDialogTerms(each.text())))
            .toList();
    return new Guidance(notices, guidance.suggestions(), guidance.detected());
  }

  private static boolean isValid(Setting<?> setting, String text) {
    try {
      Settings unused = Settings.of(List.of(setting), Map.of(setting.key(), text));
      return true;
    } catch (InputException e) {
      return false;
    }
  }

  /** Leaves out the flags, and says of an advanced setting that it is one. */
  private String inDialogTerms(String message) {
    String text = message;
    for (Setting<?> setting : step().settings()) {
      if (setting.advanced()) {
        String mention = Pattern.quote("'" + setting.title() + "'") + "( to '[^']*')?";
        text =
            text.replaceFirst(
                "(" + mention + ") \\(--" + setting.key() + "( [^()]*)?\\)",
                "$1 (in the advanced settings)");
      }
    }
    return Setting.withoutFlags(text);
  }

  /** A setting that does not apply takes its default, so that no unseen value has an effect. */
  private Map<String, String> texts() {
    Map<String, String> texts = new HashMap<>();
    for (Setting<?> setting : step().settings()) {
      if (applies(setting)) {
        texts.put(setting.key(), textOf(setting));
      }
    }
    return texts;
  }

  private boolean applies(Setting<?> setting) {
    return setting
        .condition()
        .map(
            condition -> {
              Setting<?> other = setting(step().command(), condition.key());
              String spelling = textOf(other).strip();
              return applies(other)
                  && condition.spellings().stream().anyMatch(spelling::equalsIgnoreCase);
            })
        .orElse(true);
  }

  private String textOf(Setting<?> setting) {
    Object value = Objects.requireNonNullElse(valueOf(setting.key()), "");
    if (value instanceof String[] items) {
      return TextList.join(List.of(items));
    }
    return setting.widget() instanceof Widget.OneColumn
        ? DropDown.textOf(value.toString())
        : value.toString();
  }
}
