package org.solarstats.nodes.dialog;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.updates.StateProvider;
import org.solarstats.engine.step.Guidance;

/** A part of a dialog that KNIME computes when the dialog opens and when the guidance changes. */
abstract class GuidedState<S> implements StateProvider<S> {
  private final @Nullable Class<? extends StateProvider<Guidance>> guide;
  private Supplier<Guidance> guidance = () -> Guidance.NONE;

  /**
   * @param guide null in the dialog of a step that gives no guidance
   */
  GuidedState(@Nullable Class<? extends StateProvider<Guidance>> guide) {
    this.guide = guide;
  }

  @Override
  public void init(StateProviderInitializer initializer) {
    initializer.computeBeforeOpenDialog();
    if (guide != null) {
      guidance = initializer.computeFromProvidedState(guide);
    }
  }

  final Guidance guidance() {
    return guidance.get();
  }

  /** The label of a setting's default, with what was detected: "Automatic: 1 hour". */
  final String withDetected(String key, String label) {
    String detected = guidance().detected().get(key);
    return detected == null ? label : "Automatic: " + detected;
  }
}
