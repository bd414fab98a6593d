package org.solarstats.engine.station.time;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The names of the months in the main languages of the field. */
public final class MonthNames {
  private static final List<String> NAMES =
      List.of(
          " january januari janner janvier enero janeiro gennaio ocak январь января",
          " february februari fevrier febrero fevereiro febbraio subat февраль февраля",
          " march marz maerz mrz maart mrt mars marzo marco mart maret марта",
          " april avril abril aprile nisan апрель апреля",
          " mayo maio mei maggio mayıs mayis маи мая",
          " june juni juin junio junho giugno haziran июнь июня",
          " july juli juillet julio julho luglio temmuz июль июля",
          " augustus aout agosto agustos agustus августа",
          " september septembre septiembre setembro settembre setiembre eylul сентябрь сентября",
          " october oktober octobre octubre outubro ottobre ekim октябрь октября",
          " november novembre noviembre novembro kasım kasim ноябрь ноября",
          " december dezember decembre diciembre dezembro dicembre desember aralık aralik декабрь декабря");

  private static final Pattern NUMBERED = Pattern.compile("(0?[1-9]|1[0-2]) ?[月월]");

  private static final int LONGEST = 14;

  private MonthNames() {}

  /** From 1 to 12 for a name or its first three letters or more, and 0 for any other word. */
  public static int number(String word) {
    if (word.length() > LONGEST) {
      return 0;
    }
    Matcher numbered = NUMBERED.matcher(word);
    if (numbered.matches()) {
      return Integer.parseInt(numbered.group(1));
    }
    String plain = word.toLowerCase(Locale.ROOT).replace(".", "");
    if (!Normalizer.isNormalized(plain, Normalizer.Form.NFD)) {
      plain = Normalizer.normalize(plain, Normalizer.Form.NFD).replaceAll("\\p{M}", "");
    }
    String start = " " + plain;
    for (int month = 1;
        month <= 12 && plain.length() >= 3 && plain.indexOf(' ') < 0 && !plain.equals("jui");
        month++) {
      if (NAMES.get(month - 1).contains(start)) {
        return month;
      }
    }
    return 0;
  }
}
