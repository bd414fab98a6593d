package org.solarstats.nodes.dialog;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.StateProvider;
import org.knime.node.parameters.widget.choices.StringChoice;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;
import org.solarstats.engine.settings.PickList;
import org.solarstats.engine.settings.Setting;
import org.solarstats.engine.settings.Suggestion;
import org.solarstats.engine.step.Guidance;

/** What one list of a {@link PickList} offers. */
abstract class PickListEntries extends GuidedState<List<StringChoice>>
    implements StringChoicesProvider {
  private final Setting<?> setting;
  private final Class<? extends ParameterReference<String>> list;
  private final boolean first;
  private Supplier<String> chosen = () -> DropDown.AUTOMATIC;

  /**
   * @param first whether the list is that of the first item, or of the only one
   */
  PickListEntries(
      Setting<?> setting,
      @Nullable Class<? extends StateProvider<Guidance>> guide,
      Class<? extends ParameterReference<String>> list,
      boolean first) {
    super(guide);
    this.setting = setting;
    this.list = list;
    this.first = first;
  }

  @Override
  public final void init(StateProviderInitializer initializer) {
    super.init(initializer);
    chosen = initializer.getValueSupplier(list);
  }

  @Override
  public final List<StringChoice> computeState(NodeParametersInput input) {
    Map<String, String> labels = new LinkedHashMap<>();
    if (first) {
      for (Suggestion entry : setting.pickList().orElseThrow().entries()) {
        boolean standard = entry.text().equals(setting.defaultText());
        labels.put(
            DropDown.idOf(entry.text()),
            standard ? withDetected(setting.key(), entry.label()) : entry.label());
      }
    } else {
      labels.put(DropDown.AUTOMATIC, "None");
    }
    guidance()
        .suggestions()
        .getOrDefault(setting.key(), List.of())
        .forEach(entry -> labels.putIfAbsent(entry.text(), entry.label()));
    // A stored value may be none that today's data suggest, and the step may still accept it.
    String stored = DropDown.textOf(chosen.get());
    if (!stored.isEmpty() && !stored.equals(PickedText.OTHER)) {
      labels.putIfAbsent(stored, stored);
    }
    if (first) {
      labels.put(PickedText.OTHER, "Other (type a value)");
    }
    return labels.entrySet().stream()
        .map(entry -> new StringChoice(entry.getKey(), entry.getValue()))
        .toList();
  }
}
