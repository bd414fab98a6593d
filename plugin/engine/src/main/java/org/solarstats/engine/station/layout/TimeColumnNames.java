package org.solarstats.engine.station.layout;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.solarstats.engine.station.time.TimeColumns;
import org.solarstats.engine.station.time.TimeLabel;

/** The usual names of the columns that hold a timestamp or a part of one. */
final class TimeColumnNames {
  private static final String CLOCKS = "(?:local|lst|lt|standard|solar|std|cet|[ecmp]st)*";
  private static final String PATTERN = "(?:[ymdhs]{4,})?";
  private static final String MOMENT = "(?:start|begin|end)(?:ing|s)?";

  static final Pattern STAMP =
      named(
          "(?:date|time|stamp|datum|zeit|stempel|data|fecha|hora|dia|day|valid|period|interval|unix|epoch|utc|serial|excel|and|ts|dt|month|year|tarih|tanggal|дата|日期|日付|日時|年月日時?|年月|时间|일시|날짜|"
              + MOMENT
              + "){0,4}");
  static final Pattern TIME =
      named(
          "(?:time|timeday|hour|hr|hh|h|hhmm|hrmn|hourminute|hora|heure|ora|uur|stunde|saat|jam|время|час|時刻?|时刻?|小时|时间|時間|시간?|(?:uhr)?zeit|)(?:"
              + MOMENT
              + ")?");
  static final Pattern HOUR = named("(?:hour|hr|hh|hora|heure|uur|stunde)");

  /** Numbers under these names identify something, however much they look like dates. */
  static final Pattern IDENTIFIER =
      Pattern.compile(
          ".*(?:id|code|station|site|stn|number|record|index|serial)|no|nr|num|sn|wmo|rn");

  private static final Map<TimeColumns.Part, Pattern> PARTS =
      Map.of(
          TimeColumns.Part.YEAR,
              named(
                  "(?:years?|yr|yy|yyyy|jahr|jaar|ano|anno|annee|yil|yıl|tahun|rok|год|年份?|년|연도)"),
          TimeColumns.Part.MONTH,
              named("(?:months?|mo|mon|mm|mth|monat|maand|mes|mois|mese|ay|bulan|месяц|月份?|월)"),
          TimeColumns.Part.DAY,
              named("(?:day|dy|dd|dayofmonth|daymonth|tag|dag|dia|jour|giorno|gun|hari|день|日|일)"),
          TimeColumns.Part.DAY_OF_YEAR,
              named(
                  "(?:doy|dayofyear|dayyear|yday|yearday|jday|jd|julianday|juliandate|julian|daynumber|dayno|diajuliano|jourjulien)"),
          TimeColumns.Part.MINUTE, named("(?:minutes?|min|mi|mn|minuto|minuteday|分|분)"),
          TimeColumns.Part.SECOND, named("(?:seconds?|sec|ss)"));

  private static final Pattern LABELLED = Pattern.compile(".*" + MOMENT + CLOCKS);

  private TimeColumnNames() {}

  static boolean isStamp(ColumnName heading) {
    return heading.isNamed() && heading.is(STAMP);
  }

  static boolean is(ColumnName heading, TimeColumns.Part part) {
    Pattern names = PARTS.get(part);
    return names != null && heading.isNamed() && heading.is(names);
  }

  static Optional<TimeColumns.Part> part(ColumnName heading) {
    return Arrays.stream(TimeColumns.Part.values()).filter(part -> is(heading, part)).findFirst();
  }

  /** The label in a name such as "period_end". */
  static Optional<TimeLabel> label(ColumnName heading) {
    if (!LABELLED.matcher(heading.name()).matches()) {
      return Optional.empty();
    }
    return Optional.of(heading.name().contains("end") ? TimeLabel.END : TimeLabel.START);
  }

  private static Pattern named(String names) {
    return Pattern.compile(CLOCKS + names + CLOCKS + PATTERN + CLOCKS);
  }
}
