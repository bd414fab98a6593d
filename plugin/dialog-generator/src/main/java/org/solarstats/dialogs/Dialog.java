package org.solarstats.dialogs;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.squareup.javapoet.AnnotationSpec;
import com.squareup.javapoet.ClassName;
import com.squareup.javapoet.CodeBlock;
import com.squareup.javapoet.FieldSpec;
import com.squareup.javapoet.MethodSpec;
import com.squareup.javapoet.ParameterizedTypeName;
import com.squareup.javapoet.TypeSpec;
import java.util.List;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.solarstats.engine.settings.Setting;
import org.solarstats.engine.settings.Widget;
import org.solarstats.engine.step.Step;
import org.solarstats.engine.steps.Steps;

/** A step's parameters class: its sections, its fields, and when each field is shown. */
final class Dialog {
  private final Step step;
  private final TypeSpec.Builder type;

  Dialog(Step step) {
    this.step = step;
    this.type =
        TypeSpec.classBuilder(Names.camel(step.command()) + "Parameters")
            .addModifiers(FINAL)
            .superclass(Names.node("StepParameters"))
            .addAnnotation(LoadDefaultsForAbsentFields.class);
  }

  TypeSpec type() {
    addSections();
    MethodSpec.Builder valueOf =
        MethodSpec.methodBuilder("valueOf")
            .addAnnotation(Override.class)
            .returns(Object.class)
            .addParameter(String.class, "key")
            .addCode("return switch (key) {\n$>");
    for (Setting<?> setting : step.settings()) {
      Control control = new Control(step, setting, type);
      FieldSpec.Builder field = control.field();
      field.addAnnotation(naming(Layout.class, section(sectionOf(setting))));
      if (setting.advanced()) {
        field.addAnnotation(Advanced.class);
      }
      addReference(setting, field);
      setting.condition().ifPresent(condition -> addEffect(setting, condition, field));
      type.addField(field.build());
      valueOf.addCode("case $S -> $L;\n", setting.key(), control.value());
    }
    valueOf.addCode("default -> throw new IllegalArgumentException(key);\n$<};\n");
    return type.addMethod(valueOf.build())
        .addMethod(
            MethodSpec.methodBuilder("step")
                .addAnnotation(Override.class)
                .returns(Step.class)
                .addStatement("return $T.named($S)", Steps.class, step.command())
                .build())
        .build();
  }

  static AnnotationSpec naming(Class<?> annotation, ClassName value) {
    return AnnotationSpec.builder(annotation).addMember("value", "$T.class", value).build();
  }

  private void addSections() {
    List<String> titles = step.settings().stream().map(Dialog::sectionOf).distinct().toList();
    for (int i = 0; i < titles.size(); i++) {
      String title = titles.get(i);
      TypeSpec.Builder section =
          TypeSpec.interfaceBuilder(section(title))
              .addAnnotation(
                  AnnotationSpec.builder(Section.class).addMember("title", "$S", title).build());
      if (i > 0) {
        section.addAnnotation(naming(After.class, section(titles.get(i - 1))));
      }
      List<Setting<?>> members =
          step.settings().stream().filter(setting -> sectionOf(setting).equals(title)).toList();
      if (members.stream().allMatch(Setting::advanced)) {
        section.addAnnotation(Advanced.class);
      }
      // A heading goes when all that is under it goes.
      Setting<?> first = members.get(0);
      if (first.condition().isPresent()
          && members.stream().allMatch(setting -> setting.condition().equals(first.condition()))) {
        section.addAnnotation(shownWith(first));
      }
      type.addType(section.build());
    }
  }

  /** Lets other fields depend on this one, if any does. */
  private void addReference(Setting<?> setting, FieldSpec.Builder field) {
    if (step.settings().stream()
        .flatMap(other -> other.condition().stream())
        .anyMatch(condition -> condition.key().equals(setting.key()))) {
      ClassName reference = Names.nested(setting.key(), "Reference");
      Class<?> value = setting.widget() instanceof Widget.Flag ? Boolean.class : String.class;
      type.addType(
          TypeSpec.interfaceBuilder(reference)
              .addSuperinterface(ParameterizedTypeName.get(ParameterReference.class, value))
              .build());
      field.addAnnotation(naming(ValueReference.class, reference));
    }
  }

  /** Shows a field while its condition holds and the field that it depends on is shown. */
  private void addEffect(Setting<?> setting, Setting.Condition condition, FieldSpec.Builder field) {
    Setting<?> other =
        step.settings().stream()
            .filter(candidate -> candidate.key().equals(condition.key()))
            .findFirst()
            .orElseThrow(() -> new IllegalStateException(setting + " depends on no setting"));
    CodeBlock.Builder predicate = CodeBlock.builder();
    for (String spelling : condition.spellings()) {
      predicate.add(predicate.isEmpty() ? "$L" : ".or($L)", equality(other, spelling));
    }
    if (other.condition().isPresent()) {
      predicate.add(".and(dialog.getPredicate($T.class))", Names.nested(other.key(), "Applies"));
    }
    type.addType(
        TypeSpec.classBuilder(Names.nested(setting.key(), "Applies"))
            .addModifiers(STATIC, FINAL)
            .addSuperinterface(EffectPredicateProvider.class)
            .addMethod(
                MethodSpec.methodBuilder("init")
                    .addAnnotation(Override.class)
                    .addModifiers(PUBLIC)
                    .returns(EffectPredicate.class)
                    .addParameter(EffectPredicateProvider.PredicateInitializer.class, "dialog")
                    .addStatement("return $L", predicate.build())
                    .build())
            .build());
    field.addAnnotation(shownWith(setting));
  }

  private static AnnotationSpec shownWith(Setting<?> setting) {
    return AnnotationSpec.builder(Effect.class)
        .addMember("predicate", "$T.class", Names.nested(setting.key(), "Applies"))
        .addMember("type", "$T.SHOW", Effect.EffectType.class)
        .build();
  }

  private static CodeBlock equality(Setting<?> setting, String spelling) {
    ClassName reference = Names.nested(setting.key(), "Reference");
    return setting.widget() instanceof Widget.Flag
        ? CodeBlock.of("dialog.getBoolean($T.class).is$L()", reference, Names.camel(spelling))
        : CodeBlock.of("dialog.getString($T.class).isEqualTo($S)", reference, spelling);
  }

  private static String sectionOf(Setting<?> setting) {
    return setting.section().isEmpty() ? "Settings" : setting.section();
  }

  private static ClassName section(String title) {
    return Names.nested(title, "Section");
  }
}
