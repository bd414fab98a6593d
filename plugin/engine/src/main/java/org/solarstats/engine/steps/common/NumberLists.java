package org.solarstats.engine.steps.common;

import java.math.BigDecimal;
import java.util.List;
import org.solarstats.engine.settings.Setting;
import org.solarstats.engine.settings.TextList;
import org.solarstats.engine.table.NumberColumn;

/** Settings that take several numbers. */
public final class NumberLists {
  private NumberLists() {}

  /** Each number once, in the order given. */
  public static Setting<List<Double>> setting(
      String key, String title, String defaultText, double min, double max) {
    String expected =
        ("a list of numbers from %s to %s, written with decimal points and separated "
                + "by commas")
            .formatted(NumberColumn.format(min), NumberColumn.format(max));
    return Setting.text(
        key,
        title,
        defaultText,
        text -> {
          List<Double> numbers;
          try {
            numbers =
                TextList.split(text).stream().map(n -> new BigDecimal(n).doubleValue()).toList();
          } catch (NumberFormatException e) {
            throw new IllegalArgumentException(expected, e);
          }
          if (numbers.stream().anyMatch(number -> number < min || number > max)) {
            throw new IllegalArgumentException(expected);
          }
          return numbers.stream().distinct().toList();
        });
  }
}
