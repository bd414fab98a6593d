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

/** KNIME's chooser for a folder behind a tick box, or a switch between its two choosers. */
record ChooserControl(Setting<?> setting, DialogParts parts) implements Control {
  private static final ClassName CHOOSER = JavaNames.node("FileChooser");
  private static final ClassName TARGET = CHOOSER.nestedClass("Target");
  private static final TypeName SELECTION = TypeName.get(FileSelection.class);
  private static final String PORTABLE =
      " What lies in the workflow's embedded data moves with the workflow.";

  @Override
  public FieldSpec.Builder field() {
    if (setting.widget() instanceof Widget.Folder) {
      return optionalFolder();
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
    return ControlGroup.value(setting);
  }

  @Override
  public CodeBlock isAtDefault() {
    throw new IllegalStateException("No input table can supply " + setting);
  }

  /** KNIME 5.8 shows an empty path as the user's home folder, so a tick box says "no folder". */
  private FieldSpec.Builder optionalFolder() {
    ClassName wanted = JavaNames.nested(setting.key(), "Wanted");
    FieldSpec box =
        FieldSpec.builder(boolean.class, "m_wanted")
            .addAnnotation(DialogParts.widget(setting.title(), setting.description()))
            .addAnnotation(parts.reference(wanted, TypeName.BOOLEAN))
            .build();
    FieldSpec folder =
        forFolders(FieldSpec.builder(SELECTION, "m_folder"))
            .addAnnotation(
                DialogParts.widget(
                    setting.title() + ": location", "The folder to write into." + PORTABLE))
            .addAnnotation(
                parts.shownWhile(
                    JavaNames.nested(setting.key(), "IsWanted"),
                    List.of(CodeBlock.of("dialog.getBoolean($T.class).isTrue()", wanted))))
            .build();
    return ControlGroup.field(
        setting,
        parts,
        List.of(box, folder),
        CodeBlock.builder()
            .addStatement("m_wanted = !text.isEmpty()")
            .addStatement("m_folder = $1T.selectionOf(m_wanted ? text : $1T.RESULTS)", CHOOSER)
            .build(),
        CodeBlock.of("m_wanted ? $T.locationOf(m_folder) : $S", CHOOSER, ""));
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
