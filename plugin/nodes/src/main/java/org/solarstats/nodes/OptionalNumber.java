package org.solarstats.nodes;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.solarstats.engine.settings.Setting;
import org.solarstats.engine.settings.Settings;
import org.solarstats.engine.settings.Widget;
import org.solarstats.engine.table.NumberColumn;

/**
 * Stores a number that may be left out as one text, which number and string flow variables can set.
 * KNIME's own way keeps a separate switch, and ignores the variable while that is off.
 *
 * @param <N> Integer where the setting takes whole numbers, and otherwise Double
 */
abstract class OptionalNumber<N extends Number> extends StoredAsText<Optional<N>> {
  private final Setting<?> setting;
  private final Class<N> type;

  OptionalNumber(Setting<?> setting, Class<N> type) {
    super(setting.key());
    this.setting = setting;
    this.type = type;
  }

  static String textOf(Setting<?> setting, Optional<?> value) {
    return value
        .map(number -> NumberColumn.format(((Number) number).doubleValue()))
        .orElse(((Widget.OptionalNumeric) setting.widget()).absent());
  }

  @Override
  final Optional<N> parse(String text) {
    Object value = Settings.of(List.of(setting), Map.of(setting.key(), text)).get(setting);
    if (value instanceof OptionalInt whole) {
      return whole.stream().mapToObj(type::cast).findAny();
    }
    return ((OptionalDouble) value).stream().mapToObj(type::cast).findAny();
  }

  @Override
  final String format(Optional<N> value) {
    return textOf(setting, value);
  }
}
