package org.solarstats.dialogs;

import com.squareup.javapoet.AnnotationSpec;
import com.squareup.javapoet.ClassName;
import com.squareup.javapoet.CodeBlock;
import com.squareup.javapoet.FieldSpec;
import com.squareup.javapoet.TypeName;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.persistence.Persistor;
import org.solarstats.engine.settings.Setting;
import org.solarstats.engine.settings.Widget;

/** The rules that hide the settings and sections of a dialog that do not apply. */
record Visibility(DialogParts parts) {
  private static final ClassName SHOW_SUPPLIED = ClassName.get("", "ShowSupplied");

  Optional<AnnotationSpec> of(Setting<?> setting, Control control) {
    List<CodeBlock> conditions = new ArrayList<>();
    setting.condition().ifPresent(condition -> conditions.addAll(holds(condition)));
    if (setting.suppliedBy().isPresent()) {
      // A value that overrules the table is never hidden.
      conditions.add(
          CodeBlock.of(
              "$L.negate().or(dialog.getBoolean($T.class).isTrue()).or($L.negate())",
              isSupplied(setting),
              SHOW_SUPPLIED,
              control.isAtDefault()));
    }
    return conditions.isEmpty()
        ? Optional.empty()
        : Optional.of(parts.shownWhile(JavaNames.nested(setting.key(), "Shown"), conditions));
  }

  /** A heading goes when all that is under it goes. */
  Optional<AnnotationSpec> ofSection(String title, List<Setting<?>> members) {
    List<CodeBlock> shown = members.stream().flatMap(m -> DialogParts.shown(m).stream()).toList();
    return shown.size() < members.size()
        ? Optional.empty()
        : Optional.of(
            parts.shownWhile(JavaNames.nested(title, "SectionShown"), List.of(anyOf(shown))));
  }

  /** The tick box that reveals the settings which the input table makes unnecessary. */
  Optional<FieldSpec.Builder> tickBox() {
    List<CodeBlock> supplied =
        parts.step().settings().stream()
            .filter(setting -> setting.suppliedBy().isPresent())
            .map(this::isSupplied)
            .toList();
    if (supplied.isEmpty()) {
      return Optional.empty();
    }
    ClassName persistor =
        parts.subclass(
            ClassName.get("", "ShowSuppliedPersistor"),
            "SuppliedSettingsBox",
            CodeBlock.of("$S", parts.step().command()));
    return Optional.of(
        FieldSpec.builder(boolean.class, "m_showSupplied")
            .addAnnotation(
                DialogParts.widget(
                    "Show the site and time settings",
                    "The input table has its site and time, so the dialog hides those settings."
                        + " Tick this box to see them and to overrule the table."))
            .addAnnotation(Advanced.class)
            .addAnnotation(DialogParts.naming(Persistor.class, persistor))
            .addAnnotation(parts.reference(SHOW_SUPPLIED, TypeName.BOOLEAN))
            .addAnnotation(
                parts.shownWhile(ClassName.get("", "AnySupplied"), List.of(anyOf(supplied)))));
  }

  private CodeBlock isSupplied(Setting<?> setting) {
    return CodeBlock.of(
        "dialog.getConstant(input -> isSupplied($L, input))", parts.lookUp(setting));
  }

  /** The other setting has one of the values, and is itself shown. */
  private List<CodeBlock> holds(Setting.Condition condition) {
    Setting<?> other =
        parts.step().settings().stream()
            .filter(candidate -> candidate.key().equals(condition.key()))
            .findFirst()
            .orElseThrow(() -> new IllegalStateException("There is no " + condition.key()));
    List<CodeBlock> conditions = new ArrayList<>();
    conditions.add(anyOf(condition.spellings().stream().map(s -> equality(other, s)).toList()));
    DialogParts.shown(other).ifPresent(conditions::add);
    return conditions;
  }

  private static CodeBlock equality(Setting<?> setting, String spelling) {
    ClassName reference = JavaNames.nested(setting.key(), "Reference");
    return setting.widget() instanceof Widget.Flag
        ? CodeBlock.of("dialog.getBoolean($T.class).is$L()", reference, JavaNames.camel(spelling))
        : CodeBlock.of("dialog.getString($T.class).isEqualTo($S)", reference, spelling);
  }

  private static CodeBlock anyOf(List<CodeBlock> conditions) {
    CodeBlock.Builder any = CodeBlock.builder();
    conditions.forEach(condition -> any.add(any.isEmpty() ? "$L" : ".or($L)", condition));
    return any.build();
  }
}
