package org.solarstats.engine.station.time;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;

/** Months in English, German, Dutch, French, Spanish, Portuguese and Italian. */
public final class MonthNames {
  private static final List<String> NAMES =
      List.of(
          " january januari janner janvier enero janeiro gennaio",
          " february februari fevrier febrero fevereiro febbraio",
          " march marz maerz mrz maart mrt mars marzo marco",
          " april avril abril aprile",
          " mayo maio mei maggio",
          " june juni juin junio junho giugno",
          " july juli juillet julio julho luglio",
          " augustus aout agosto",
          " september septembre septiembre setembro settembre",
          " october oktober octobre octubre outubro ottobre",
          " november novembre noviembre novembro",
          " december dezember decembre diciembre dezembro dicembre");

  private MonthNames() {}

  /** From 1 to 12 for a name or its first three letters or more, and 0 for any other word. */
  public static int number(String word) {
    String plain = word.toLowerCase(Locale.ROOT).replace(".", "");
    if (!Normalizer.isNormalized(plain, Normalizer.Form.NFD)) {
      plain = Normalizer.normalize(plain, Normalizer.Form.NFD).replaceAll("\\p{M}", "");
    }
    String start = " " + plain;
    for (int month = 1; month <= 12 && plain.length() >= 3 && !plain.equals("jui"); month++) {
      if (NAMES.get(month - 1).contains(start)) {
        return month;
      }
    }
    return 0;
  }
}
