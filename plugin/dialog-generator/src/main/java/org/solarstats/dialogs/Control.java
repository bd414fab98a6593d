package org.solarstats.dialogs;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PROTECTED;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.squareup.javapoet.AnnotationSpec;
import com.squareup.javapoet.ClassName;
import com.squareup.javapoet.CodeBlock;
import com.squareup.javapoet.FieldSpec;
import com.squareup.javapoet.MethodSpec;
import com.squareup.javapoet.ParameterizedTypeName;
import com.squareup.javapoet.TypeName;
import com.squareup.javapoet.TypeSpec;
import java.util.Optional;
import org.knime.core.webui.node.dialog.defaultdialog.internal.file.FileSelection;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.widget.OptionalWidget;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MaxValidation;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation;
import org.solarstats.engine.figure.Html;
import org.solarstats.engine.settings.Setting;
import org.solarstats.engine.settings.TextList;
import org.solarstats.engine.settings.Widget;
import org.solarstats.engine.step.Step;

/** The field for one setting. The classes that its annotations name go into {@code dialog}. */
record Control(Step step, Setting<?> setting, TypeSpec.Builder dialog) {
  private static final ClassName FILE_CHOOSER = Names.node("FileChooser");
  private static final String UNTICK = "Leave the box unticked";

  FieldSpec.Builder field() {
    return typedField()
        .addAnnotation(
            AnnotationSpec.builder(org.knime.node.parameters.Widget.class)
                .addMember("title", "$S", setting.title())
                .addMember("description", "$S", description())
                .build());
  }

  /** The field's value, for the step. */
  CodeBlock value() {
    String field = Names.field(setting.key());
    return setting.widget() instanceof Widget.File
        ? CodeBlock.of("$T.locationOf($L)", FILE_CHOOSER, field)
        : CodeBlock.of("$L", field);
  }

  private FieldSpec.Builder typedField() {
    Widget widget = setting.widget();
    String standard = setting.defaultText();
    if (widget instanceof Widget.File) {
      return declare(
              TypeName.get(FileSelection.class), "$T.selectionOf($S)", FILE_CHOOSER, standard)
          .addAnnotation(persistor(FILE_CHOOSER, CodeBlock.of("$S", setting.key())));
    } else if (widget instanceof Widget.OptionalNumeric optional) {
      return optionalNumber(optional);
    }
    FieldSpec.Builder field;
    if (widget instanceof Widget.Flag) {
      field = declare(TypeName.BOOLEAN, "$L", standard);
    } else if (widget instanceof Widget.Numeric number) {
      field =
          declare(typeOf(number), "$L", literal(number, Double.parseDouble(standard)))
              .addAnnotation(limits(number));
    } else if (widget instanceof Widget.Text) {
      field = declare(TypeName.get(String.class), "$S", standard);
    } else {
      field = list().addAnnotation(choices());
    }
    return field.addAnnotation(
        AnnotationSpec.builder(Persist.class).addMember("configKey", "$S", setting.key()).build());
  }

  private FieldSpec.Builder list() {
    Widget widget = setting.widget();
    if (widget instanceof Widget.OneColumn) {
      return declare(TypeName.get(String.class), "$T.AUTOMATIC", Names.node("Choices"));
    } else if (widget instanceof Widget.Choice choice && !choice.several()) {
      return declare(TypeName.get(String.class), "$S", setting.defaultText());
    }
    CodeBlock items =
        TextList.split(setting.defaultText()).stream()
            .map(item -> CodeBlock.of("$S", item))
            .collect(CodeBlock.joining(", "));
    return declare(TypeName.get(String[].class), "{$L}", items);
  }

  private FieldSpec.Builder optionalNumber(Widget.OptionalNumeric widget) {
    Widget.Numeric number = widget.number();
    TypeName boxed = typeOf(number).box();
    TypeName type = ParameterizedTypeName.get(ClassName.get(Optional.class), boxed);
    boolean absent = setting.defaultText().equals(widget.absent());
    String whenTicked =
        literal(
            number,
            absent
                ? Math.min(Math.max(0, number.min()), number.max())
                : Double.parseDouble(setting.defaultText()));
    ClassName provider =
        nest(
            "WhenTicked",
            nested("WhenTicked")
                .addSuperinterface(
                    ParameterizedTypeName.get(
                        ClassName.get(OptionalWidget.DefaultValueProvider.class), boxed))
                .addMethod(
                    MethodSpec.methodBuilder("computeState")
                        .addAnnotation(Override.class)
                        .addModifiers(PUBLIC)
                        .returns(boxed)
                        .addParameter(NodeParametersInput.class, "input")
                        .addStatement("return $L", whenTicked)
                        .build()));
    return (absent
            ? declare(type, "$T.empty()", Optional.class)
            : declare(type, "$T.of($L)", Optional.class, whenTicked))
        .addAnnotation(limits(number))
        .addAnnotation(
            AnnotationSpec.builder(OptionalWidget.class)
                .addMember("defaultProvider", "$T.class", provider)
                .build())
        .addAnnotation(
            persistor(
                ParameterizedTypeName.get(Names.node("OptionalNumber"), boxed),
                CodeBlock.of("$L, $T.class", lookUp(), boxed)));
  }

  private AnnotationSpec choices() {
    return Dialog.naming(
        ChoicesProvider.class, subclass("Choices", Names.node("Choices"), lookUp()));
  }

  private AnnotationSpec persistor(TypeName parent, CodeBlock arguments) {
    return Dialog.naming(Persistor.class, subclass("Persistor", parent, arguments));
  }

  private AnnotationSpec limits(Widget.Numeric number) {
    return AnnotationSpec.builder(NumberInputWidget.class)
        .addMember("minValidation", "$T.class", limit("Min", MinValidation.class, number.min()))
        .addMember("maxValidation", "$T.class", limit("Max", MaxValidation.class, number.max()))
        .build();
  }

  /** KNIME cannot word an infinite limit, so the largest number stands for it. */
  private ClassName limit(String end, Class<?> parent, double value) {
    return nest(
        end,
        nested(end)
            .superclass(parent)
            .addMethod(
                MethodSpec.methodBuilder("get" + end)
                    .addAnnotation(Override.class)
                    .addModifiers(PROTECTED)
                    .returns(double.class)
                    .addStatement(
                        "return $L", Math.max(-Double.MAX_VALUE, Math.min(value, Double.MAX_VALUE)))
                    .build()));
  }

  private ClassName subclass(String role, TypeName parent, CodeBlock arguments) {
    return nest(
        role,
        nested(role)
            .superclass(parent)
            .addMethod(
                MethodSpec.constructorBuilder().addStatement("super($L)", arguments).build()));
  }

  private TypeSpec.Builder nested(String role) {
    return TypeSpec.classBuilder(Names.nested(setting.key(), role)).addModifiers(STATIC, FINAL);
  }

  private ClassName nest(String role, TypeSpec.Builder nested) {
    dialog.addType(nested.build());
    return Names.nested(setting.key(), role);
  }

  private CodeBlock lookUp() {
    return CodeBlock.of("setting($S, $S)", step.command(), setting.key());
  }

  private FieldSpec.Builder declare(TypeName type, String initial, Object... arguments) {
    return FieldSpec.builder(type, Names.field(setting.key())).initializer(initial, arguments);
  }

  /** The step's words, less the command's flags, and what only this dialog needs said. */
  private String description() {
    String text = setting.description().replaceAll("(?<=') \\(--[a-z0-9-]+\\)", "").strip();
    if (setting.widget() instanceof Widget.OptionalNumeric optional) {
      text =
          optional.absent().isEmpty()
              ? text.replace("Leave it empty", UNTICK)
              : text + " " + UNTICK + " for '" + optional.absent() + "'.";
    } else if (setting.widget() instanceof Widget.File) {
      text +=
          " For a folder, choose a file in it and delete the file's name. A path that begins with"
              + " knime://knime.workflow/ moves with the workflow.";
    }
    return Html.escape(text);
  }

  private static TypeName typeOf(Widget.Numeric number) {
    return number.whole() ? TypeName.INT : TypeName.DOUBLE;
  }

  private static String literal(Widget.Numeric number, double value) {
    return number.whole() ? Integer.toString((int) value) : Double.toString(value);
  }
}
