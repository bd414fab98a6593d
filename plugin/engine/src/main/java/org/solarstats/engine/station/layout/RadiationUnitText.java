package org.solarstats.engine.station.layout;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.solarstats.engine.station.quantity.RadiationUnit;

/** Finds a unit of radiation among the words of a heading, however it is punctuated. */
public final class RadiationUnitText {
  private static final Pattern BREAK =
      Pattern.compile("[^\\p{Alnum}]+|(?<=\\p{Lower})(?=\\p{Upper})");
  private static final Pattern ACCENT = Pattern.compile("\\p{M}");
  private static final Pattern UNIT =
      Pattern.compile(
          "(k?w(?:hr?)?|watts?|[km]?j|cal|ly|langleys?)(?:per)?(m2|sqm|cm2)?(?:per)?((?:d|day|dia|jour|tag|gun)1?)?");

  private RadiationUnitText() {}

  /** The radiation unit anywhere in a text, if it is written with its area. */
  public static Optional<RadiationUnit> within(String text) {
    String latin =
        text.replace("МДж", "MJ")
            .replace("кВт", "kW")
            .replace("Вт", "W")
            .replace("/м", "/m")
            .replace("·ч", "h");
    List<String> words = words("unit " + latin.substring(Math.max(0, latin.length() - 70)));
    return words.stream().anyMatch(word -> word.endsWith("m") || word.endsWith("2"))
        ? takeUnit(words)
        : Optional.empty();
  }

  static List<String> words(String text) {
    String plain = ACCENT.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD)).replaceAll("");
    List<String> words = new ArrayList<>();
    for (String word : BREAK.splitAsStream(plain.replace("%", " percent ")).limit(20).toList()) {
      if (!word.isEmpty()) {
        words.add(word.toLowerCase(Locale.ROOT));
      }
    }
    return words;
  }

  /** Removes the longest run of words after the first that is a unit. */
  static Optional<RadiationUnit> takeUnit(List<String> words) {
    for (int from = 1; from < words.size(); from++) {
      for (int to = words.size(); to > from; to--) {
        Optional<RadiationUnit> unit = unitOf(String.join("", words.subList(from, to)));
        if (unit.isPresent()) {
          words.subList(from, to).clear();
          return unit;
        }
      }
    }
    return Optional.empty();
  }

  static Optional<RadiationUnit> unitOf(String joined) {
    Matcher parts = UNIT.matcher(joined);
    if (!parts.matches()) {
      return Optional.empty();
    }
    String amount = parts.group(1).replaceFirst("watts?", "w").replace("hr", "h");
    String area = "cm2".equals(parts.group(2)) ? "/cm2" : "/m2";
    String spelling =
        (amount.startsWith("l") ? "cal/cm2" : amount + area)
            + (parts.group(3) == null ? "" : "/day");
    return Arrays.stream(RadiationUnit.values())
        .filter(unit -> unit.spelling().equalsIgnoreCase(spelling))
        .findFirst();
  }
}
