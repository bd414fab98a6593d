package org.solarstats.engine.report.page;

import static org.solarstats.engine.figure.Html.escape;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.solarstats.engine.settings.Setting;
import org.solarstats.engine.settings.TextList;
import org.solarstats.engine.step.Step;

/** The KNIME nodes that reproduce results, with their settings as the dialogs name them. */
public final class NodeInstructions implements Instructions {
  @Override
  public String heading() {
    return "Nodes that reproduce these results";
  }

  @Override
  public String name(Step step) {
    return "the " + step.title() + " node";
  }

  @Override
  public String adapt(String text) {
    return Setting.withoutFlags(text);
  }

  /** A row for each node. Procedures that begin alike share their first nodes. */
  @Override
  public String html(List<Procedure> procedures) {
    Map<List<StepCall>, Integer> numbers = new HashMap<>();
    StringBuilder rows = new StringBuilder();
    for (Procedure procedure : procedures) {
      List<StepCall> steps = procedure.steps();
      for (int end = 1; end <= steps.size(); end++) {
        boolean tests = end == steps.size() && procedure.model().isPresent();
        List<StepCall> key = new ArrayList<>(steps.subList(0, end));
        StepCall call = steps.get(end - 1);
        String input =
            end == 1 ? "Station table" : "Node " + numbers.get(steps.subList(0, end - 1));
        if (tests) {
          List<StepCall> fit = procedure.model().orElseThrow().steps();
          key.addAll(fit);
          input += "; the second input takes the model of node " + numbers.get(fit);
        }
        if (numbers.putIfAbsent(key, numbers.size() + 1) == null) {
          rows.append(
              "<tr><td>%s</td><td>%s</td><td>%s</td><td>%s</td></tr>\n"
                  .formatted(numbers.size(), escape(call.step().title()), input, settings(call)));
        }
      }
    }
    return """
        <p>Add these nodes to your workflow. The station table is the input of the Station Report \
        node. Leave all other settings at their defaults.</p>
        <div class="table"><table class="nodes">
        <thead><tr><th>No.</th><th>Node</th><th>Input</th><th>Settings</th></tr></thead>
        <tbody>
        %s</tbody></table></div>
        """
        .formatted(rows);
  }

  private static String settings(StepCall call) {
    return call.texts().isEmpty()
        ? "Defaults"
        : call.texts().entrySet().stream()
            .map(given -> escape(line(call.setting(given.getKey()), given.getValue())))
            .collect(Collectors.joining("<br>"));
  }

  private static String line(Setting<?> setting, String text) {
    return setting.title()
        + (setting.unit().isEmpty() ? "" : " (" + setting.unit() + ")")
        + ": "
        + TextList.split(text).stream().map(setting::labelOf).collect(Collectors.joining(", "))
        + (setting.advanced() ? " (an advanced setting)" : "");
  }
}
