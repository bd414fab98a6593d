package org.solarstats.dialogs;

import com.squareup.javapoet.ClassName;
import com.squareup.javapoet.CodeBlock;
import com.squareup.javapoet.FieldSpec;
import com.squareup.javapoet.TypeName;
import java.util.ArrayList;
import java.util.List;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.solarstats.engine.settings.Setting;

/**
 * A setting that is picked from a list, whose last entry reveals a text field. Where the setting
 * has several items, each choice reveals one more list.
 */
record PickListControl(Setting<?> setting, DialogParts parts) implements Control {
  private static final ClassName PICKED = JavaNames.node("PickedText");
  private static final ClassName DROP_DOWN = JavaNames.node("DropDown");

  @Override
  public FieldSpec.Builder field() {
    List<FieldSpec> controls = new ArrayList<>();
    List<CodeBlock> names = new ArrayList<>();
    List<CodeBlock> conditions = new ArrayList<>(DialogParts.shown(setting).stream().toList());
    CodeBlock.Builder fill =
        CodeBlock.builder()
            .addStatement("$1T picked = $1T.of($2L, text)", PICKED, parts.lookUp(setting));
    for (int item = 1; item <= setting.pickList().orElseThrow().mostItems(); item++) {
      controls.add(list(item, conditions));
      names.add(CodeBlock.of("m_pick$L", item));
      fill.addStatement("m_pick$L = picked.picks().get($L)", item, item - 1);
      conditions.add(CodeBlock.of("$L.negate()", is(item, "$T.AUTOMATIC", DROP_DOWN)));
      if (item == 1) {
        conditions.add(CodeBlock.of("$L.negate()", is(1, "$T.OTHER", PICKED)));
      }
    }
    controls.add(typed());
    return ControlGroup.field(
        setting,
        parts,
        controls,
        fill.addStatement("m_typed = picked.typed()").build(),
        CodeBlock.of("$T.textOf(m_typed, $L)", PICKED, CodeBlock.join(names, ", ")));
  }

  @Override
  public CodeBlock value() {
    return ControlGroup.value(setting);
  }

  @Override
  public CodeBlock isAtDefault() {
    return is(1, "$T.idOf($S)", DROP_DOWN, setting.defaultText());
  }

  private FieldSpec list(int item, List<CodeBlock> conditions) {
    ClassName entries =
        parts.subclass(
            named("Entries" + item),
            "PickListEntries",
            CodeBlock.of(
                "$L, $T.class, $L", parts.context(setting), named("Pick" + item), item == 1));
    FieldSpec.Builder field =
        FieldSpec.builder(String.class, "m_pick" + item)
            .addAnnotation(
                item == 1
                    ? DialogParts.widget(DialogParts.labelOf(setting), setting.description())
                    : DialogParts.widget(
                        setting.title() + ": item " + item,
                        "A further item for '" + setting.title() + "', if one is needed."))
            .addAnnotation(DialogParts.naming(ChoicesProvider.class, entries))
            .addAnnotation(parts.reference(named("Pick" + item), TypeName.get(String.class)));
    if (item > 1) {
      field.addAnnotation(parts.shownWhile(named("Shown" + item), conditions));
    }
    return field.build();
  }

  private FieldSpec typed() {
    List<CodeBlock> conditions = new ArrayList<>(DialogParts.shown(setting).stream().toList());
    conditions.add(is(1, "$T.OTHER", PICKED));
    return FieldSpec.builder(String.class, "m_typed")
        .addAnnotation(
            DialogParts.widget(
                DialogParts.labelOf(setting) + ": other value",
                ("A value for '" + setting.title() + "' that is not in its list. ")
                    + (setting.placeholder().isEmpty() ? "" : setting.placeholder() + ".")))
        .addAnnotation(parts.textField(setting))
        .addAnnotation(parts.shownWhile(named("Typed"), conditions))
        .build();
  }

  private CodeBlock is(int item, String entry, Object... arguments) {
    return CodeBlock.of(
        "dialog.getString($T.class).isEqualTo($L)",
        named("Pick" + item),
        CodeBlock.of(entry, arguments));
  }

  private ClassName named(String role) {
    return JavaNames.nested(setting.key(), role);
  }
}
