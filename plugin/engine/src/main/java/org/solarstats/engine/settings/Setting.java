package org.solarstats.engine.settings;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.solarstats.engine.run.InputException;
import org.solarstats.engine.table.NumberColumn;
import org.solarstats.engine.table.Schema;

/**
 * One setting of a step: its permanent key, its texts, its default and its validation. The
 * command's flag and the node's dialog are both made from it.
 */
public final class Setting<T> {
  /** The setting applies only while a flag or choice has one of these spellings. */
  public record Condition(String key, List<String> spellings) {}

  /** How fronts present the setting. It is changed only as a fresh copy. */
  private static final class Presentation {
    String description = "";
    String section = "";
    String unit = "";
    String placeholder = "";
    boolean advanced;
    Optional<Condition> condition = Optional.empty();
    Optional<PickList> pickList = Optional.empty();
    Optional<Predicate<Schema>> suppliedBy = Optional.empty();

    Presentation copy() {
      Presentation copy = new Presentation();
      copy.description = description;
      copy.section = section;
      copy.unit = unit;
      copy.placeholder = placeholder;
      copy.advanced = advanced;
      copy.condition = condition;
      copy.pickList = pickList;
      copy.suppliedBy = suppliedBy;
      return copy;
    }
  }

  private static final Pattern FLAG = Pattern.compile(" \\(--[a-z][a-z0-9-]*( [^()]*)?\\)");

  private final String key;
  private final String title;
  private final Widget widget;
  private final String defaultText;
  private final Function<String, T> parser;
  private final Presentation presentation;

  private Setting(
      String key,
      String title,
      Widget widget,
      String defaultText,
      Function<String, T> parser,
      Presentation presentation) {
    this.key = key;
    this.title = title;
    this.widget = widget;
    this.defaultText = defaultText;
    this.parser = parser;
    this.presentation = presentation;
  }

  private static <T> Setting<T> of(
      String key, String title, Widget widget, String defaultText, Function<String, T> parser) {
    return new Setting<>(key, title, widget, defaultText, parser, new Presentation());
  }

  /**
   * Free text. The parser refuses it with an {@link IllegalArgumentException} whose message
   * finishes the sentence "It must be ...".
   */
  public static <T> Setting<T> text(
      String key, String title, String defaultText, Function<String, T> parser) {
    return of(key, title, new Widget.Text(), defaultText, parser);
  }

  /** A file or folder; empty until the user chooses one. The command takes it as its argument. */
  public static Setting<String> file(String key, String title) {
    return of(key, title, new Widget.File(), "", text -> text);
  }

  /** A folder to write into; empty until the user chooses one. */
  public static Setting<String> folder(String key, String title) {
    return of(key, title, new Widget.Folder(), "", text -> text);
  }

  public static Setting<Boolean> flag(String key, String title, boolean standard) {
    List<Option<Boolean>> options =
        List.of(new Option<>(true, "true", "Yes"), new Option<>(false, "false", "No"));
    return of(key, title, new Widget.Flag(), String.valueOf(standard), text -> pick(options, text));
  }

  public static Setting<Double> number(
      String key, String title, double standard, double min, double max) {
    Widget.Numeric limits = new Widget.Numeric(false, min, max);
    return of(key, title, limits, NumberColumn.format(standard), text -> within(limits, text, ""));
  }

  public static Setting<Integer> integer(String key, String title, int standard, int min, int max) {
    Widget.Numeric limits = new Widget.Numeric(true, min, max);
    return of(key, title, limits, String.valueOf(standard), text -> (int) within(limits, text, ""));
  }

  /** A number, or the word {@code absent}: "none", "auto" or the empty text. */
  public static Setting<OptionalDouble> optionalNumber(
      String key, String title, String defaultText, String absent, double min, double max) {
    Widget.Numeric limits = new Widget.Numeric(false, min, max);
    return of(
        key,
        title,
        new Widget.OptionalNumeric(limits, absent),
        defaultText,
        text ->
            text.equalsIgnoreCase(absent)
                ? OptionalDouble.empty()
                : OptionalDouble.of(within(limits, text, absent)));
  }

  /** As {@link #optionalNumber}, for a whole number. */
  public static Setting<OptionalInt> optionalInteger(
      String key, String title, String defaultText, String absent, int min, int max) {
    Widget.Numeric limits = new Widget.Numeric(true, min, max);
    return of(
        key,
        title,
        new Widget.OptionalNumeric(limits, absent),
        defaultText,
        text ->
            text.equalsIgnoreCase(absent)
                ? OptionalInt.empty()
                : OptionalInt.of((int) within(limits, text, absent)));
  }

  /** One of the options; the first is the default. */
  public static <T> Setting<T> choice(String key, String title, List<Option<T>> options) {
    Widget widget = new Widget.Choice(List.copyOf(options), false);
    return of(key, title, widget, options.get(0).spelling(), text -> pick(options, text));
  }

  /** Any number of the options. */
  public static <T> Setting<List<T>> choices(
      String key, String title, String defaultText, List<Option<T>> options) {
    return of(
        key,
        title,
        new Widget.Choice(List.copyOf(options), true),
        defaultText,
        text -> TextList.split(text).stream().map(item -> pick(options, item)).distinct().toList());
  }

  /** A column; by default the first of the usual names that the input has. */
  public static Setting<ColumnChoice> column(
      String key, String title, ColumnFilter filter, String... usual) {
    return oneColumn(key, title, new Widget.OneColumn(filter, List.of(usual), false));
  }

  /** As {@link #column}, for one that the step can do without. */
  public static Setting<ColumnChoice> optionalColumn(
      String key, String title, ColumnFilter filter, String... usual) {
    return oneColumn(key, title, new Widget.OneColumn(filter, List.of(usual), true));
  }

  /** Any number of columns; none by default. */
  public static Setting<ColumnChoices> columns(String key, String title, ColumnFilter filter) {
    Widget.OneColumn each = new Widget.OneColumn(filter, List.of(), false);
    return of(
        key,
        title,
        new Widget.Columns(filter),
        "",
        text ->
            new ColumnChoices(
                TextList.split(text).stream()
                    .map(name -> new ColumnChoice(mention(key, title), each, name))
                    .toList()));
  }

  private static Setting<ColumnChoice> oneColumn(
      String key, String title, Widget.OneColumn widget) {
    return of(key, title, widget, "", text -> new ColumnChoice(mention(key, title), widget, text));
  }

  /** Plain text for the help and the dialog, in words that suit both. */
  public Setting<T> described(String description) {
    return with(changed -> changed.description = description);
  }

  public Setting<T> inSection(String section) {
    return with(changed -> changed.section = section);
  }

  public Setting<T> asAdvanced() {
    return with(changed -> changed.advanced = true);
  }

  /** The unit or scale of the value, such as "W/m²", which a dialog shows beside the title. */
  public Setting<T> inUnit(String unit) {
    return with(changed -> changed.unit = unit);
  }

  /** What a dialog's text field shows while it is empty: the meaning of that, or an example. */
  public Setting<T> withPlaceholder(String placeholder) {
    return with(changed -> changed.placeholder = placeholder);
  }

  /** Lets a dialog offer a text or an optional number as a list, which must hold the default. */
  public Setting<T> pickedFrom(PickList list) {
    if (list.entries().stream().noneMatch(entry -> entry.text().equals(defaultText))) {
      throw new IllegalArgumentException("The pick list of " + this + " lacks its default");
    }
    return with(changed -> changed.pickList = Optional.of(list));
  }

  /** Hides the setting in the dialog unless a flag or single choice has one of these spellings. */
  public Setting<T> shownWhen(Setting<?> other, String... spellings) {
    Condition condition = new Condition(other.key, List.of(spellings));
    return with(changed -> changed.condition = Optional.of(condition));
  }

  /**
   * Hides the setting in the dialog while it has its default and the first input's columns pass
   * this test, because such a table holds what the setting would say.
   */
  public Setting<T> hiddenWhenSupplied(Predicate<Schema> supplies) {
    return with(changed -> changed.suppliedBy = Optional.of(supplies));
  }

  private Setting<T> with(Consumer<Presentation> change) {
    Presentation changed = presentation.copy();
    change.accept(changed);
    return new Setting<>(key, title, widget, defaultText, parser, changed);
  }

  public String key() {
    return key;
  }

  public String title() {
    return title;
  }

  public Widget widget() {
    return widget;
  }

  public String defaultText() {
    return defaultText;
  }

  public String description() {
    return presentation.description;
  }

  public String section() {
    return presentation.section;
  }

  public boolean advanced() {
    return presentation.advanced;
  }

  public Optional<Condition> condition() {
    return presentation.condition;
  }

  public String unit() {
    return presentation.unit;
  }

  public String placeholder() {
    return presentation.placeholder;
  }

  public Optional<PickList> pickList() {
    return presentation.pickList;
  }

  /** The test of {@link #hiddenWhenSupplied}. */
  public Optional<Predicate<Schema>> suppliedBy() {
    return presentation.suppliedBy;
  }

  /** What a dialog shows for this value: the label of its entry in a list, or else the value. */
  public String labelOf(String text) {
    Stream<Suggestion> entries =
        widget instanceof Widget.Choice choice
            ? choice.options().stream().map(each -> new Suggestion(each.spelling(), each.label()))
            : pickList().stream().flatMap(list -> list.entries().stream());
    return entries
        .filter(entry -> entry.text().equalsIgnoreCase(text))
        .map(Suggestion::label)
        .findFirst()
        .orElse(text);
  }

  /**
   * The setting and a value as a message names them after "set": {@code 'Time label' to 'End of the
   * interval' (--time-label end)}. Nodes leave the flag out.
   */
  public String to(String text) {
    return "'" + title + "' to '" + labelOf(text) + "' (--" + key + " " + text + ")";
  }

  T parse(String text) {
    try {
      return parser.apply(text.strip());
    } catch (IllegalArgumentException e) {
      throw new InputException(this + " is '" + text + "'. It must be " + e.getMessage() + ".", e);
    }
  }

  /** The setting as messages name it: {@code 'Latitude' (--latitude)}. Nodes leave the flag out. */
  @Override
  public String toString() {
    return mention(key, title);
  }

  /** A message or a description for a front that has no flags. */
  public static String withoutFlags(String message) {
    return FLAG.matcher(message).replaceAll("");
  }

  private static String mention(String key, String title) {
    return "'" + title + "' (--" + key + ")";
  }

  private static <T> T pick(List<Option<T>> options, String text) {
    for (Option<T> option : options) {
      if (option.spelling().equalsIgnoreCase(text)) {
        return option.value();
      }
    }
    throw new IllegalArgumentException(
        options.stream().map(Option::spelling).collect(Collectors.joining(", ", "one of ", "")));
  }

  private static double within(Widget.Numeric limits, String text, String word) {
    double value;
    try {
      value = new BigDecimal(text.replace('−', '-')).doubleValue();
    } catch (NumberFormatException e) {
      String expected = expected(limits, word);
      throw new IllegalArgumentException(
          text.contains(",") ? expected + ", with a decimal point and no comma" : expected, e);
    }
    if (value < limits.min() || value > limits.max() || (limits.whole() && value % 1 != 0)) {
      throw new IllegalArgumentException(expected(limits, word));
    }
    return value;
  }

  private static String expected(Widget.Numeric limits, String word) {
    return "a %s from %s to %s%s"
        .formatted(
            limits.whole() ? "whole number" : "number",
            NumberColumn.format(limits.min()),
            NumberColumn.format(limits.max()),
            word.isEmpty() ? "" : ", or " + word);
  }
}
