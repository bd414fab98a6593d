package org.knime.node.parameters.updates;

import java.util.function.Supplier;
import org.knime.node.parameters.NodeParametersInput;

public interface StateProvider<S> {
  void init(StateProviderInitializer initializer);

  S computeState(NodeParametersInput input);

  interface StateProviderInitializer {
    void computeBeforeOpenDialog();

    <T> Supplier<T> getValueSupplier(Class<? extends ParameterReference<T>> reference);

    <T> Supplier<T> computeFromValueSupplier(Class<? extends ParameterReference<T>> reference);

    <T> Supplier<T> computeFromProvidedState(Class<? extends StateProvider<T>> provider);
  }
}
