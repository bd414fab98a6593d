package org.knime.node.parameters.widget.text;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.knime.node.parameters.updates.StateProvider;
import org.knime.node.parameters.widget.text.TextInputWidgetValidation.PatternValidation;

@Retention(RetentionPolicy.RUNTIME)
public @interface TextInputWidget {
  Class<? extends StateProvider<String>> placeholderProvider();

  Class<? extends PatternValidation> patternValidation() default PatternValidation.class;
}
