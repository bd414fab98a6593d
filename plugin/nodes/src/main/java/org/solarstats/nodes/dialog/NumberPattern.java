package org.solarstats.nodes.dialog;

import org.knime.node.parameters.widget.text.TextInputWidgetValidation;

/**
 * Marks a text field that should hold a number while it does not. KNIME's own number field cannot
 * be empty, and a latitude that starts at 0 would pass for one that the user gave.
 */
final class NumberPattern extends TextInputWidgetValidation.PatternValidation {
  @Override
  protected String getPattern() {
    return "\\s*([-+−]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?)?\\s*";
  }

  @Override
  public String getErrorMessage() {
    return "Type a number with a decimal point and no unit, such as 12.5.";
  }
}
