package org.solarstats.nodes.dialog;

import java.util.Objects;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.node.parameters.persistence.NodeParametersPersistor;

/**
 * Stores the value of one or several controls as the one text that the command takes, so that one
 * flow variable can set it.
 */
abstract class StoredAsText<T> implements NodeParametersPersistor<T> {
  private final String key;

  StoredAsText(String key) {
    this.key = key;
  }

  abstract T parse(String text);

  abstract String format(T value);

  @Override
  public final T load(NodeSettingsRO settings) throws InvalidSettingsException {
    return parse(Objects.requireNonNullElse(settings.getString(key), ""));
  }

  @Override
  public final void save(T value, NodeSettingsWO settings) {
    settings.addString(key, format(value));
  }

  @Override
  public final String[][] getConfigPaths() {
    return new String[][] {{key}};
  }
}
