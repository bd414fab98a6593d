package org.solarstats.dialogs;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;

import com.squareup.javapoet.AnnotationSpec;
import com.squareup.javapoet.ClassName;
import com.squareup.javapoet.CodeBlock;
import com.squareup.javapoet.FieldSpec;
import com.squareup.javapoet.MethodSpec;
import com.squareup.javapoet.ParameterizedTypeName;
import com.squareup.javapoet.TypeName;
import com.squareup.javapoet.TypeSpec;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.StateProvider;
import org.knime.node.parameters.widget.message.TextMessage;
import org.solarstats.engine.settings.Setting;
import org.solarstats.engine.settings.Widget;
import org.solarstats.engine.step.Guidance;
import org.solarstats.engine.step.Step;
import org.solarstats.engine.steps.Steps;

/** A step's parameters class: its sections, its fields, and the step's guidance. */
final class DialogClass {
  private static final String MODEL_CHOICE = "use";

  private final Step step;
  private final ClassName name;
  private final TypeSpec.Builder type;
  private final DialogParts parts;
  private final Visibility visibility;

  DialogClass(Step step) {
    this.step = step;
    this.name = ClassName.get("", JavaNames.camel(step.command()) + "Parameters");
    this.type =
        TypeSpec.classBuilder(name)
            .addModifiers(PUBLIC, FINAL)
            .superclass(JavaNames.node("StepParameters"))
            .addAnnotation(LoadDefaultsForAbsentFields.class);
    this.parts = new DialogParts(step, type);
    this.visibility = new Visibility(parts);
  }

  TypeSpec type() {
    addSections();
    MethodSpec.Builder valueOf =
        DialogParts.overriding("valueOf", TypeName.OBJECT)
            .addParameter(String.class, "key")
            .addCode("return switch (key) {\n$>");
    Map<String, FieldSpec> fields = new LinkedHashMap<>();
    Optional<Setting<?>> subject = subjectOfNotices();
    if (parts.isGuided() && subject.isEmpty()) {
      addNotices(List.of());
    }
    for (Setting<?> setting : step.settings()) {
      Control control = Control.of(setting, parts);
      fields.put(setting.key(), addField(setting, control));
      if (parts.isGuided() && subject.equals(Optional.of(setting))) {
        addNotices(List.of(layout(sectionOf(setting))));
      }
      valueOf.addCode("case $S -> $L;\n", setting.key(), control.value());
    }
    valueOf.addCode("default -> throw new IllegalArgumentException(key);\n$<};\n");
    addTickBox();
    if (parts.isGuided()) {
      addGuide(fields);
    }
    return type.addMethod(valueOf.build())
        .addMethod(
            DialogParts.overriding("step", TypeName.get(Step.class))
                .addModifiers(PUBLIC)
                .addStatement("return $T.named($S)", Steps.class, step.command())
                .build())
        .build();
  }

  private FieldSpec addField(Setting<?> setting, Control control) {
    FieldSpec.Builder field = control.field().addAnnotation(layout(sectionOf(setting)));
    if (setting.advanced()) {
      field.addAnnotation(Advanced.class);
    }
    ClassName reference = JavaNames.nested(setting.key(), "Reference");
    field.addAnnotation(parts.reference(reference, field.build().type));
    visibility.of(setting, control).ifPresent(field::addAnnotation);
    type.addField(field.build());
    return field.build();
  }

  private void addSections() {
    List<String> titles = step.settings().stream().map(DialogClass::sectionOf).distinct().toList();
    for (int i = 0; i < titles.size(); i++) {
      String title = titles.get(i);
      TypeSpec.Builder section =
          TypeSpec.interfaceBuilder(section(title))
              .addAnnotation(
                  AnnotationSpec.builder(Section.class).addMember("title", "$S", title).build());
      if (i > 0) {
        section.addAnnotation(DialogParts.naming(After.class, section(titles.get(i - 1))));
      }
      List<Setting<?>> members =
          step.settings().stream().filter(setting -> sectionOf(setting).equals(title)).toList();
      if (members.stream().allMatch(Setting::advanced)) {
        section.addAnnotation(Advanced.class);
      }
      visibility.ofSection(title, members).ifPresent(section::addAnnotation);
      type.addType(section.build());
    }
  }

  /** It ends the section before the first one that it reveals. */
  private void addTickBox() {
    visibility
        .tickBox()
        .ifPresent(
            box -> {
              List<Setting<?>> before =
                  step.settings().stream().takeWhile(each -> each.suppliedBy().isEmpty()).toList();
              if (before.isEmpty()) {
                throw new IllegalStateException(step.title() + " begins with a hidden setting");
              }
              String section = sectionOf(before.get(before.size() - 1));
              type.addField(box.addAnnotation(layout(section)).build());
            });
  }

  /** The notices follow the choice of the file or the model, and otherwise head the dialog. */
  private Optional<Setting<?>> subjectOfNotices() {
    return step.settings().stream()
        .filter(each -> each.widget() instanceof Widget.File || each.key().equals(MODEL_CHOICE))
        .findFirst();
  }

  private void addNotices(List<AnnotationSpec> layout) {
    for (int i = 0; i < Guidance.MOST_NOTICES; i++) {
      ClassName box =
          parts.subclass(
              ClassName.get("", "Notice" + i),
              "NoticeBox",
              CodeBlock.of("$T.class, $L", DialogParts.GUIDE, i));
      type.addField(
          FieldSpec.builder(Void.class, "m_notice" + i)
              .addAnnotation(DialogParts.naming(TextMessage.class, box))
              .addAnnotations(layout)
              .build());
    }
  }

  /**
   * Asks the step for its guidance when the dialog opens, and again whenever a setting changes. The
   * list of a table's models depends on no setting, so it is made once.
   */
  private void addGuide(Map<String, FieldSpec> fields) {
    TypeSpec.Builder guide =
        parts
            .nested(DialogParts.GUIDE)
            .addSuperinterface(ParameterizedTypeName.get(StateProvider.class, Guidance.class));
    MethodSpec.Builder init =
        DialogParts.overriding("init", TypeName.VOID)
            .addModifiers(PUBLIC)
            .addParameter(StateProvider.StateProviderInitializer.class, "dialog")
            .addStatement("dialog.computeBeforeOpenDialog()");
    MethodSpec.Builder compute =
        DialogParts.overriding("computeState", TypeName.get(Guidance.class))
            .addModifiers(PUBLIC)
            .addParameter(NodeParametersInput.class, "input")
            .addStatement("$1T now = new $1T()", name);
    if (step.settings().stream().noneMatch(setting -> setting.key().equals(MODEL_CHOICE))) {
      fields.forEach(
          (key, field) -> {
            guide.addField(
                ParameterizedTypeName.get(ClassName.get(Supplier.class), field.type.box()),
                field.name,
                PRIVATE);
            init.addStatement(
                "$N = dialog.computeFromValueSupplier($T.class)",
                field,
                JavaNames.nested(key, "Reference"));
            compute.addStatement(
                "now.$1N = $2T.requireNonNullElse($1N.get(), now.$1N)", field, Objects.class);
          });
    }
    compute.addStatement("return now.guidance(input)");
    type.addType(guide.addMethod(init.build()).addMethod(compute.build()).build());
  }

  private static AnnotationSpec layout(String section) {
    return DialogParts.naming(Layout.class, section(section));
  }

  private static String sectionOf(Setting<?> setting) {
    return setting.section().isEmpty() ? "Settings" : setting.section();
  }

  private static ClassName section(String title) {
    return JavaNames.nested(title, "Section");
  }
}
