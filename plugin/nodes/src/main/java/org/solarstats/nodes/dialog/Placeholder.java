package org.solarstats.nodes.dialog;

import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.StateProvider;
import org.solarstats.engine.settings.Setting;
import org.solarstats.engine.step.Guidance;

/** What an empty text field shows. */
abstract class Placeholder extends GuidedState<String> {
  private final Setting<?> setting;

  Placeholder(Setting<?> setting, @Nullable Class<? extends StateProvider<Guidance>> guide) {
    super(guide);
    this.setting = setting;
  }

  @Override
  public final String computeState(NodeParametersInput input) {
    return setting.pickList().isPresent()
        ? setting.placeholder()
        : withDetected(setting.key(), setting.placeholder());
  }
}
