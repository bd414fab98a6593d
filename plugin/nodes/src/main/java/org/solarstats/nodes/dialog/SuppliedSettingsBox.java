package org.solarstats.nodes.dialog;

import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.node.parameters.persistence.NodeParametersPersistor;
import org.solarstats.engine.settings.Setting;
import org.solarstats.engine.steps.Steps;

/**
 * The tick box that shows the settings which the input table supplies. No workflow stores it. It
 * opens ticked if one of them has a value: otherwise that control would vanish as the user put it
 * back to its default, and KNIME would forget the change and disable Apply.
 */
abstract class SuppliedSettingsBox implements NodeParametersPersistor<Boolean> {
  private final String command;

  SuppliedSettingsBox(String command) {
    this.command = command;
  }

  @Override
  public final Boolean load(NodeSettingsRO settings) {
    return Steps.named(command).settings().stream()
        .anyMatch(setting -> setting.suppliedBy().isPresent() && hasValue(settings, setting));
  }

  @Override
  public final void save(Boolean value, NodeSettingsWO settings) {
    // The box only changes what the dialog shows.
  }

  @Override
  public final String[][] getConfigPaths() {
    return new String[0][];
  }

  private static boolean hasValue(NodeSettingsRO settings, Setting<?> setting) {
    try {
      return !DropDown.textOf(settings.getString(setting.key())).equals(setting.defaultText());
    } catch (InvalidSettingsException e) {
      // A workflow that was saved before the setting existed has its default.
      return false;
    }
  }
}
