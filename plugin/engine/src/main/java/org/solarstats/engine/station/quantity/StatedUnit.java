package org.solarstats.engine.station.quantity;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Finds the unit that a heading states for a quantity other than radiation. */
public final class StatedUnit {
  /** Sunshine over the day length, as the papers on Ångström's equation write it. */
  private static final Pattern RATIO =
      Pattern.compile("(?<!\\p{L})(?:n ?/ ?N|[Ss] ?/ ?S_?(?:[oO0₀]|max))(?!\\p{L})");

  private StatedUnit() {}

  public static boolean namesSunshineRatio(String heading) {
    return RATIO.matcher(heading).find();
  }

  public static Optional<UnitConversion> of(MeasuredQuantity quantity, String heading) {
    String words = QuantityVocabulary.words(heading);
    return switch (quantity) {
      case GHI, DNI, DHI -> Optional.empty();
      case SUNSHINE ->
          first(
              words
                  + (namesSunshineRatio(heading) ? "ratio " : "")
                  + (heading.contains(":") ? "" : "point "),
              Map.entry(" percent\\w* |率|율", UnitConversion.PERCENT_OF_DAYLIGHT),
              Map.entry(" (ratio|fraction) ", UnitConversion.FRACTION_OF_DAYLIGHT),
              Map.entry(" hh? mm? point $", UnitConversion.HOURS_POINT_MINUTES),
              Map.entry(" hh? mm? ", UnitConversion.HOURS),
              Map.entry(
                  " (0 1 ?|1 10 |tenths (of )?(an )?)(h|hr|hours?|小时) ",
                  UnitConversion.TENTHS_OF_HOURS),
              Map.entry(" (mins?|minutes|minutos|minuten|分|分钟) ", UnitConversion.MINUTES),
              Map.entry("\\w (s|sec|seconds) (point )?$", UnitConversion.SECONDS),
              Map.entry(
                  " (h|hrs?|hours?|horas?|heures?|std|stunden|時間|小时) ", UnitConversion.HOURS));
      case T_MAX, T_MIN, T_MEAN ->
          first(
              words,
              Map.entry(
                  " (0 1|1 10|tenths( of)?) (deg(rees?)? )?(c|celsius) ",
                  UnitConversion.TENTHS_OF_CELSIUS),
              Map.entry(" (k|degk) $| kelvin | deg k ", UnitConversion.KELVIN),
              Map.entry(
                  " (f|degf|of) $| fahrenheit | deg f | (air)?tf ", UnitConversion.FAHRENHEIT),
              Map.entry(" (c|celsius|degc|oc) ", UnitConversion.CELSIUS));
      case CLOUD ->
          first(
              words,
              Map.entry(" percent\\w* | 0 100 ", UnitConversion.PERCENT_OF_SKY),
              Map.entry(" (o[kc]tas?|eighths|achtel|octavos|[01] 8) ", UnitConversion.OKTAS),
              Map.entry(" (tenths|decimos|[01] 10) |10 分比|10 분위|成", UnitConversion.TENTHS_OF_SKY),
              Map.entry(" 0 1 ", UnitConversion.FRACTION_OF_SKY));
      case HUMIDITY ->
          first(
              words,
              Map.entry(" percent\\w* ", UnitConversion.PERCENT),
              Map.entry(" (fraction|0 1) ", UnitConversion.FRACTION));
      case PRECIPITATION ->
          first(
              words,
              Map.entry(" (0 1 ?|1 10 |tenths (of )?)mm ", UnitConversion.TENTHS_OF_MILLIMETRES),
              Map.entry(" mm (per )?(d|day|dia) ", UnitConversion.MILLIMETRES_PER_DAY),
              Map.entry(" mm (per )?(h|hr|hour) ", UnitConversion.MILLIMETRES_PER_HOUR),
              Map.entry(" mm ", UnitConversion.MILLIMETRES),
              Map.entry(" cm ", UnitConversion.CENTIMETRES),
              Map.entry(" m $", UnitConversion.METRES),
              Map.entry(" inch(es)? | in $", UnitConversion.INCHES));
    };
  }

  @SafeVarargs
  private static Optional<UnitConversion> first(
      String words, Map.Entry<String, UnitConversion>... spellings) {
    for (Map.Entry<String, UnitConversion> spelling : spellings) {
      if (Pattern.compile(spelling.getKey()).matcher(words).find()) {
        return Optional.of(spelling.getValue());
      }
    }
    return Optional.empty();
  }
}
