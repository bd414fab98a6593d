package org.solarstats.nodes;

import java.util.Objects;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.node.parameters.persistence.NodeParametersPersistor;
import org.solarstats.engine.run.InputException;

/** Stores a dialog's value as the text that the command takes. */
abstract class StoredAsText<T> implements NodeParametersPersistor<T> {
  private final String key;

  StoredAsText(String key) {
    this.key = key;
  }

  abstract T parse(String text);

  abstract String format(T value);

  @Override
  public final T load(NodeSettingsRO settings) throws InvalidSettingsException {
    try {
      return parse(Objects.requireNonNullElse(settings.getString(key), ""));
    } catch (InputException e) {
      throw new InvalidSettingsException(Wording.of(e), e);
    }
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
