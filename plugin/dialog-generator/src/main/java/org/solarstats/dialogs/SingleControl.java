package org.solarstats.dialogs;

import static javax.lang.model.element.Modifier.PROTECTED;

import com.squareup.javapoet.AnnotationSpec;
import com.squareup.javapoet.ClassName;
import com.squareup.javapoet.CodeBlock;
import com.squareup.javapoet.FieldSpec;
import com.squareup.javapoet.TypeName;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.filter.TwinlistWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MaxValidation;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation;
import org.solarstats.engine.settings.Setting;
import org.solarstats.engine.settings.TextList;
import org.solarstats.engine.settings.Widget;

/** A setting that one of KNIME's controls holds: a tick box, a number, a text or a closed list. */
record SingleControl(Setting<?> setting, DialogParts parts) implements Control {
  private static final TypeName STRING = TypeName.get(String.class);

  @Override
  public FieldSpec.Builder field() {
    return typedField()
        .addAnnotation(DialogParts.widget(DialogParts.labelOf(setting), setting.description()))
        .addAnnotation(
            AnnotationSpec.builder(Persist.class)
                .addMember("configKey", "$S", setting.key())
                .build());
  }

  @Override
  public CodeBlock value() {
    return CodeBlock.of("$L", JavaNames.field(setting.key()));
  }

  @Override
  public CodeBlock isAtDefault() {
    return CodeBlock.of(
        "dialog.getString($T.class).isEqualTo($L)",
        JavaNames.nested(setting.key(), "Reference"),
        defaultString());
  }

  private FieldSpec.Builder typedField() {
    Widget widget = setting.widget();
    String standard = setting.defaultText();
    if (widget instanceof Widget.Flag) {
      return declare(TypeName.BOOLEAN, CodeBlock.of("$L", standard));
    } else if (widget instanceof Widget.Numeric number) {
      return number(number);
    } else if (widget instanceof Widget.Text || widget instanceof Widget.OptionalNumeric) {
      if (widget instanceof Widget.OptionalNumeric number && !number.absent().isEmpty()) {
        throw new IllegalStateException(setting + " needs a pick list for " + number.absent());
      }
      return declare(STRING, defaultString()).addAnnotation(parts.textField(setting));
    }
    boolean several =
        widget instanceof Widget.Columns
            || (widget instanceof Widget.Choice choice && choice.several());
    ClassName entries =
        parts.subclass(
            JavaNames.nested(setting.key(), "Entries"), "DropDown", parts.context(setting));
    return (several ? twinList() : declare(STRING, defaultString()))
        .addAnnotation(DialogParts.naming(ChoicesProvider.class, entries));
  }

  private CodeBlock defaultString() {
    return setting.widget() instanceof Widget.OneColumn
        ? CodeBlock.of("$T.AUTOMATIC", JavaNames.node("DropDown"))
        : CodeBlock.of("$S", setting.defaultText());
  }

  /** KNIME 5.8 draws a plain array as a combo box that lists nothing and stores nothing. */
  private FieldSpec.Builder twinList() {
    CodeBlock items =
        TextList.split(setting.defaultText()).stream()
            .map(item -> CodeBlock.of("$S", item))
            .collect(CodeBlock.joining(", "));
    return declare(TypeName.get(String[].class), CodeBlock.of("{$L}", items))
        .addAnnotation(
            AnnotationSpec.builder(TwinlistWidget.class)
                .addMember("excludedLabel", "$S", "Available")
                .addMember("includedLabel", "$S", "Chosen")
                .build());
  }

  private FieldSpec.Builder number(Widget.Numeric number) {
    double standard = Double.parseDouble(setting.defaultText());
    FieldSpec.Builder field =
        number.whole()
            ? declare(TypeName.INT, CodeBlock.of("$L", (int) standard))
            : declare(TypeName.DOUBLE, CodeBlock.of("$L", standard));
    return field.addAnnotation(
        AnnotationSpec.builder(NumberInputWidget.class)
            .addMember("minValidation", "$T.class", limit("Min", MinValidation.class, number.min()))
            .addMember("maxValidation", "$T.class", limit("Max", MaxValidation.class, number.max()))
            .build());
  }

  /** KNIME cannot word an infinite limit, so the largest number stands for it. */
  private ClassName limit(String end, Class<?> parent, double value) {
    ClassName name = JavaNames.nested(setting.key(), end);
    double finite = Math.max(-Double.MAX_VALUE, Math.min(value, Double.MAX_VALUE));
    parts
        .dialog()
        .addType(
            parts
                .nested(name)
                .superclass(parent)
                .addMethod(
                    DialogParts.overriding("get" + end, TypeName.DOUBLE)
                        .addModifiers(PROTECTED)
                        .addStatement("return $L", finite)
                        .build())
                .build());
    return name;
  }

  private FieldSpec.Builder declare(TypeName type, CodeBlock initial) {
    return FieldSpec.builder(type, JavaNames.field(setting.key())).initializer(initial);
  }
}
