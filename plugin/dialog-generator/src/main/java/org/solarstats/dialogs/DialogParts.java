package org.solarstats.dialogs;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.squareup.javapoet.AnnotationSpec;
import com.squareup.javapoet.ClassName;
import com.squareup.javapoet.CodeBlock;
import com.squareup.javapoet.MethodSpec;
import com.squareup.javapoet.ParameterizedTypeName;
import com.squareup.javapoet.TypeName;
import com.squareup.javapoet.TypeSpec;
import java.util.List;
import java.util.Optional;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.solarstats.engine.figure.Html;
import org.solarstats.engine.settings.PickList;
import org.solarstats.engine.settings.Setting;
import org.solarstats.engine.settings.Widget.OptionalNumeric;
import org.solarstats.engine.step.Step;

/**
 * Makes a dialog's annotations. An annotation can name a class but hold no code, so each rule, list
 * and reference becomes a small class within {@code dialog}.
 */
record DialogParts(Step step, TypeSpec.Builder dialog) {
  static final ClassName GUIDE = ClassName.get("", "Guide");

  static AnnotationSpec naming(Class<?> annotation, TypeName value) {
    return AnnotationSpec.builder(annotation).addMember("value", "$T.class", value).build();
  }

  static AnnotationSpec widget(String title, String description) {
    return AnnotationSpec.builder(Widget.class)
        .addMember("title", "$S", title)
        .addMember("description", "$S", Html.escape(Setting.withoutFlags(description)))
        .build();
  }

  static String labelOf(Setting<?> setting) {
    return setting.title() + (setting.unit().isEmpty() ? "" : " (" + setting.unit() + ")");
  }

  static MethodSpec.Builder overriding(String name, TypeName result) {
    return MethodSpec.methodBuilder(name).addAnnotation(Override.class).returns(result);
  }

  /** The rule under which a setting's controls are shown, unless they always are. */
  static Optional<CodeBlock> shown(Setting<?> setting) {
    return setting.condition().isPresent() || setting.suppliedBy().isPresent()
        ? Optional.of(
            CodeBlock.of("dialog.getPredicate($T.class)", JavaNames.nested(setting.key(), "Shown")))
        : Optional.empty();
  }

  /** Whether the step looks at the user's data for this dialog. */
  boolean isGuided() {
    return step.settings().stream()
        .flatMap(setting -> setting.pickList().stream())
        .anyMatch(PickList::fromData);
  }

  /** The arguments with which a provider finds its setting and the step's guidance. */
  CodeBlock context(Setting<?> setting) {
    return CodeBlock.of(
        "$L, $L", lookUp(setting), isGuided() ? CodeBlock.of("$T.class", GUIDE) : "null");
  }

  CodeBlock lookUp(Setting<?> setting) {
    return CodeBlock.of("setting($S, $S)", step.command(), setting.key());
  }

  TypeSpec.Builder nested(ClassName name) {
    return TypeSpec.classBuilder(name).addModifiers(STATIC, FINAL);
  }

  /** A class that only hands these arguments to a hand-written one. */
  ClassName subclass(ClassName name, String parent, CodeBlock arguments) {
    dialog.addType(
        nested(name)
            .superclass(JavaNames.node(parent))
            .addMethod(MethodSpec.constructorBuilder().addStatement("super($L)", arguments).build())
            .build());
    return name;
  }

  /** Lets rules and providers read a field. */
  AnnotationSpec reference(ClassName name, TypeName value) {
    dialog.addType(
        TypeSpec.interfaceBuilder(name)
            .addSuperinterface(
                ParameterizedTypeName.get(ClassName.get(ParameterReference.class), value.box()))
            .build());
    return naming(ValueReference.class, name);
  }

  /** Shows a field or a section while all the conditions hold. */
  AnnotationSpec shownWhile(ClassName name, List<CodeBlock> conditions) {
    CodeBlock.Builder all = CodeBlock.builder();
    conditions.forEach(condition -> all.add(all.isEmpty() ? "$L" : ".and($L)", condition));
    dialog.addType(
        nested(name)
            .addSuperinterface(EffectPredicateProvider.class)
            .addMethod(
                overriding("init", TypeName.get(EffectPredicate.class))
                    .addModifiers(PUBLIC)
                    .addParameter(EffectPredicateProvider.PredicateInitializer.class, "dialog")
                    .addStatement("return $L", all.build())
                    .build())
            .build());
    return AnnotationSpec.builder(Effect.class)
        .addMember("predicate", "$T.class", name)
        .addMember("type", "$T.SHOW", Effect.EffectType.class)
        .build();
  }

  /** The field in which a setting's text is typed. */
  AnnotationSpec textField(Setting<?> setting) {
    ClassName placeholder =
        subclass(JavaNames.nested(setting.key(), "Placeholder"), "Placeholder", context(setting));
    AnnotationSpec.Builder field =
        AnnotationSpec.builder(TextInputWidget.class)
            .addMember("placeholderProvider", "$T.class", placeholder);
    if (setting.widget() instanceof OptionalNumeric) {
      field.addMember("patternValidation", "$T.class", JavaNames.node("NumberPattern"));
    }
    return field.build();
  }

  /**
   * Stores a field as one text under the setting's key.
   *
   * @param parse an expression that makes the field's value from {@code text}
   * @param format an expression that makes the text from {@code value}
   */
  AnnotationSpec storedAsText(
      Setting<?> setting, TypeName type, CodeBlock parse, CodeBlock format) {
    ClassName name = JavaNames.nested(setting.key(), "Persistor");
    dialog.addType(
        nested(name)
            .superclass(ParameterizedTypeName.get(JavaNames.node("StoredAsText"), type))
            .addMethod(
                MethodSpec.constructorBuilder().addStatement("super($S)", setting.key()).build())
            .addMethod(
                overriding("parse", type)
                    .addParameter(String.class, "text")
                    .addStatement("return $L", parse)
                    .build())
            .addMethod(
                overriding("format", TypeName.get(String.class))
                    .addParameter(type, "value")
                    .addStatement("return $L", format)
                    .build())
            .build());
    return naming(Persistor.class, name);
  }
}
