package org.solarstats.dialogs;

import com.squareup.javapoet.ClassName;
import com.squareup.javapoet.CodeBlock;
import com.squareup.javapoet.FieldSpec;
import com.squareup.javapoet.MethodSpec;
import java.util.List;
import org.knime.node.parameters.WidgetGroup;
import org.solarstats.engine.settings.Setting;

/** Several controls that together hold one setting, and are stored as its one text. */
final class ControlGroup {
  private ControlGroup() {}

  /**
   * @param fill statements that set the controls from {@code text}
   * @param text an expression that gives the text of the controls
   */
  static FieldSpec.Builder field(
      Setting<?> setting,
      DialogParts parts,
      List<FieldSpec> controls,
      CodeBlock fill,
      CodeBlock text) {
    ClassName type = JavaNames.nested(setting.key(), "Controls");
    parts
        .dialog()
        .addType(
            parts
                .nested(type)
                .addSuperinterface(WidgetGroup.class)
                .addFields(controls)
                .addMethod(
                    MethodSpec.constructorBuilder()
                        .addStatement("this($S)", setting.defaultText())
                        .build())
                .addMethod(
                    MethodSpec.constructorBuilder()
                        .addParameter(String.class, "text")
                        .addCode(fill)
                        .build())
                .addMethod(
                    MethodSpec.methodBuilder("text")
                        .returns(String.class)
                        .addStatement("return $L", text)
                        .build())
                .build());
    return FieldSpec.builder(type, JavaNames.field(setting.key()))
        .initializer("new $T()", type)
        .addAnnotation(
            parts.storedAsText(
                setting, type, CodeBlock.of("new $T(text)", type), CodeBlock.of("value.text()")));
  }

  static CodeBlock value(Setting<?> setting) {
    return CodeBlock.of("$L.text()", JavaNames.field(setting.key()));
  }
}
