package org.solarstats.dialogs;

import com.squareup.javapoet.AnnotationSpec;
import com.squareup.javapoet.ClassName;
import com.squareup.javapoet.CodeBlock;
import com.squareup.javapoet.FieldSpec;
import com.squareup.javapoet.TypeName;
import java.util.List;
import org.knime.core.webui.node.dialog.defaultdialog.internal.file.FileSelection;
import org.knime.core.webui.node.dialog.defaultdialog.internal.file.FileSelectionWidget;
import org.knime.core.webui.node.dialog.defaultdialog.internal.file.FolderSelectionWidget;
import org.knime.core.webui.node.dialog.defaultdialog.internal.file.SingleFileSelectionMode;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.solarstats.engine.settings.Setting;
import org.solarstats.engine.settings.Widget;

/** KNIME's chooser for a folder, or a switch between that and its chooser for a file. */
record ChooserControl(Setting<?> setting, DialogParts parts) implements Control {
  private static final ClassName CHOOSER = JavaNames.node("FileChooser");
  private static final ClassName TARGET = CHOOSER.nestedClass("Target");
  private static final TypeName SELECTION = TypeName.get(FileSelection.class);
  private static final String PORTABLE =
      " What lies in the workflow's embedded data moves with the workflow.";

  @Override
  public FieldSpec.Builder field() {
    if (setting.widget() instanceof Widget.Folder) {
      return forFolders(FieldSpec.builder(SELECTION, JavaNames.field(setting.key())))
          .initializer("$T.selectionOf($S)", CHOOSER, setting.defaultText())
          .addAnnotation(DialogParts.widget(setting.title(), setting.description() + PORTABLE))
          .addAnnotation(
              parts.storedAsText(
                  setting,
                  SELECTION,
                  CodeBlock.of("$T.selectionOf(text)", CHOOSER),
                  CodeBlock.of("$T.locationOf(value)", CHOOSER)));
    }
    FieldSpec target =
        FieldSpec.builder(TARGET, "m_target")
            .addAnnotation(DialogParts.widget(setting.title(), setting.description()))
            .addAnnotation(ValueSwitchWidget.class)
            .addAnnotation(parts.reference(JavaNames.nested(setting.key(), "Target"), TARGET))
            .build();
    return ControlGroup.field(
        setting,
        parts,
        List.of(
            target,
            chooser("m_file", "FILE", "File", "The file to read.").build(),
            forFolders(chooser("m_folder", "FOLDER", "Folder", "The folder to read.")).build()),
        CodeBlock.builder()
            .addStatement("m_target = $T.targetOf(text)", CHOOSER)
            .addStatement("m_file = $T.selectionOf(text, $T.FILE)", CHOOSER, TARGET)
            .addStatement("m_folder = $T.selectionOf(text, $T.FOLDER)", CHOOSER, TARGET)
            .build(),
        CodeBlock.of("$T.locationOf(m_target, m_file, m_folder)", CHOOSER));
  }

  @Override
  public CodeBlock value() {
    return setting.widget() instanceof Widget.Folder
        ? CodeBlock.of("$T.locationOf($L)", CHOOSER, JavaNames.field(setting.key()))
        : ControlGroup.value(setting);
  }

  @Override
  public CodeBlock isAtDefault() {
    throw new IllegalStateException("No input table can supply " + setting);
  }

  private FieldSpec.Builder chooser(String name, String target, String title, String description) {
    CodeBlock chosen =
        CodeBlock.of(
            "dialog.getEnum($T.class).isOneOf($T.$L)",
            JavaNames.nested(setting.key(), "Target"),
            TARGET,
            target);
    return FieldSpec.builder(SELECTION, name)
        .addAnnotation(DialogParts.widget(title, description + PORTABLE))
        .addAnnotation(
            parts.shownWhile(JavaNames.nested(setting.key(), "Is" + title), List.of(chosen)));
  }

  /** KNIME 5.8 knows the first annotation, and later versions know the second. */
  private static FieldSpec.Builder forFolders(FieldSpec.Builder field) {
    return field
        .addAnnotation(FolderSelectionWidget.class)
        .addAnnotation(
            AnnotationSpec.builder(FileSelectionWidget.class)
                .addMember("value", "$T.FOLDER", SingleFileSelectionMode.class)
                .build());
  }
}
