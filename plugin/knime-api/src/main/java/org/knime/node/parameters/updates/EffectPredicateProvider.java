package org.knime.node.parameters.updates;

public interface EffectPredicateProvider {
  EffectPredicate init(PredicateInitializer dialog);

  interface PredicateInitializer {
    StringReference getString(Class<? extends ParameterReference<String>> reference);

    BooleanReference getBoolean(Class<? extends ParameterReference<Boolean>> reference);

    EffectPredicate getPredicate(Class<? extends EffectPredicateProvider> provider);

    interface StringReference {
      EffectPredicate isEqualTo(String value);
    }

    interface BooleanReference {
      EffectPredicate isTrue();

      EffectPredicate isFalse();
    }
  }
}
