package org.solarstats.dialogs;

import com.squareup.javapoet.CodeBlock;
import com.squareup.javapoet.FieldSpec;
import org.solarstats.engine.settings.Setting;
import org.solarstats.engine.settings.Widget;

/** The field of a dialog that holds one setting, in one of KNIME's controls or in several. */
interface Control {
  /** The field. The classes that its annotations name are added to the dialog. */
  FieldSpec.Builder field();

  /** An expression for the field's value, for the step. */
  CodeBlock value();

  /** A condition on the open dialog: the user has left the setting at its default. */
  CodeBlock isAtDefault();

  static Control of(Setting<?> setting, DialogParts parts) {
    if (setting.widget() instanceof Widget.File || setting.widget() instanceof Widget.Folder) {
      return new ChooserControl(setting, parts);
    }
    return setting.pickList().isPresent()
        ? new PickListControl(setting, parts)
        : new SingleControl(setting, parts);
  }
}
