package org.solarstats.engine.station.time;

import java.text.ParsePosition;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.Month;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.solarstats.engine.settings.PickList;
import org.solarstats.engine.settings.Suggestion;
import org.solarstats.engine.sun.Millis;

/** Timestamps in a stated pattern, with the letters of {@link DateTimeFormatter}. */
public final class TimePattern {
  public static final PickList COMMON =
      PickList.of(
          new Suggestion("", "Automatic"),
          new Suggestion("yyDDD", "Year and day of the year (83001)"),
          new Suggestion("yyMMdd", "Year, month, day (210621)"),
          new Suggestion("yyMMddHH", "Year, month, day, hour (21062115)"),
          new Suggestion("ddMMyyyy", "Day, month, year (21062021)"),
          new Suggestion("MMddyyyy", "Month, day, year (06212021)"),
          new Suggestion("MMM-yy", "Month and year (Jun-21)"),
          new Suggestion("yy-MMM", "Year and month (21-Jun)"),
          new Suggestion("d-MMM", "Day and month (21-Jun)"),
          new Suggestion("MMM-d", "Month and day (Jun-21)"));

  private static final Pattern PIECE = Pattern.compile("'[^']*'?|([a-zA-Z])\\1*|[^a-zA-Z']+");
  private static final Pattern WORD = Pattern.compile("\\p{L}{3,}");
  private static final String EXPECTED =
      "a pattern with a month or a day of the year, such as dd.MM.yyyy HH:mm or yyDDD";

  private final String text;
  private final DateTimeFormatter formatter;
  private final Set<Character> letters = new HashSet<>();

  /** Two digits are a year from 1950 to 2049, and a month's name may be in any known language. */
  public TimePattern(String text) {
    this.text = text;
    DateTimeFormatterBuilder builder = new DateTimeFormatterBuilder().parseCaseInsensitive();
    try {
      for (Matcher pieces = PIECE.matcher(text); pieces.find(); ) {
        // Spreadsheets write YYYY, which in Java would be the year of the week.
        String piece =
            pieces.group(1) == null ? pieces.group() : pieces.group().replaceAll("[Yu]", "y");
        letters.add(piece.charAt(0));
        if (piece.equals("yy")) {
          builder.appendValueReduced(ChronoField.YEAR_OF_ERA, 2, 2, 1950);
        } else if (piece.equals("yyyy")) {
          builder.appendValue(ChronoField.YEAR_OF_ERA, 4);
        } else if (piece.equals("MMM") || piece.equals("MMMM")) {
          builder.appendText(ChronoField.MONTH_OF_YEAR, abbreviations(Month.values()));
        } else if (piece.equals("EEE")) {
          builder.appendText(ChronoField.DAY_OF_WEEK, abbreviations(DayOfWeek.values()));
        } else {
          builder.appendPattern(piece);
        }
      }
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(EXPECTED, e);
    }
    if (!letters.contains('M') && !letters.contains('D')) {
      throw new IllegalArgumentException(EXPECTED);
    } else if (letters.contains('M') && letters.contains('D') && !letters.contains('d')) {
      throw new IllegalArgumentException(
          "a pattern with d for the day of the month, since D is the day of the year");
    } else if (letters.contains('h') != letters.contains('a')) {
      throw new IllegalArgumentException(
          "a pattern with H for the hour, or with h and a (AM or PM)");
    }
    this.formatter = builder.toFormatter(Locale.ENGLISH);
  }

  public boolean hasTime() {
    return Stream.of('H', 'h', 'k', 'm').anyMatch(letters::contains);
  }

  public boolean hasYear() {
    return letters.contains('y');
  }

  /**
   * False if the text is no timestamp of this pattern.
   *
   * @param usualYear the year if the pattern has none
   */
  public boolean parse(String cell, int usualYear, Timestamp stamp) {
    String plain =
        text.contains("MMM")
            ? WORD.matcher(cell).replaceAll(word -> inEnglish(word.group()))
            : cell;
    ParsePosition position = new ParsePosition(0);
    TemporalAccessor parts;
    try {
      parts = formatter.parseUnresolved(plain, position);
    } catch (DateTimeException e) {
      return false;
    }
    return parts != null
        && position.getIndex() == plain.length()
        && date(parts, usualYear, stamp)
        && time(parts, stamp);
  }

  @Override
  public String toString() {
    return text;
  }

  private static boolean date(TemporalAccessor parts, int usualYear, Timestamp stamp) {
    int year = get(parts, ChronoField.YEAR_OF_ERA, usualYear);
    int month = get(parts, ChronoField.MONTH_OF_YEAR, 0);
    if (parts.isSupported(ChronoField.DAY_OF_YEAR)) {
      return stamp.setDayOfYear(year, get(parts, ChronoField.DAY_OF_YEAR, 0));
    }
    return parts.isSupported(ChronoField.DAY_OF_MONTH)
        ? stamp.setDate(year, month, get(parts, ChronoField.DAY_OF_MONTH, 0))
        : stamp.setMonth(year, month);
  }

  private static boolean time(TemporalAccessor parts, Timestamp stamp) {
    int hour =
        parts.isSupported(ChronoField.AMPM_OF_DAY)
            ? get(parts, ChronoField.CLOCK_HOUR_OF_AMPM, 0) % 12
                + 12 * get(parts, ChronoField.AMPM_OF_DAY, 0)
            : get(parts, ChronoField.HOUR_OF_DAY, get(parts, ChronoField.CLOCK_HOUR_OF_DAY, -1));
    int minute = get(parts, ChronoField.MINUTE_OF_HOUR, -1);
    if (hour < 0) {
      return minute < 0 || stamp.setTime(minute * Millis.MINUTE);
    }
    int offset = get(parts, ChronoField.OFFSET_SECONDS, Timestamp.NO_OFFSET);
    return stamp.setTime(
            hour,
            Math.max(0, minute),
            get(parts, ChronoField.SECOND_OF_MINUTE, 0),
            get(parts, ChronoField.NANO_OF_SECOND, 0) / 1_000_000)
        && (offset == Timestamp.NO_OFFSET
            || stamp.setOffset(
                Integer.signum(offset), Math.abs(offset) / 3600, Math.abs(offset) / 60 % 60));
  }

  private static int get(TemporalAccessor parts, ChronoField field, int otherwise) {
    return parts.isSupported(field)
        ? (int) Math.min(Integer.MAX_VALUE, parts.getLong(field))
        : otherwise;
  }

  /** Java's own names would first load its locale data, which takes longer than a small file. */
  private static Map<Long, String> abbreviations(Enum<?>[] inOrder) {
    Map<Long, String> names = new HashMap<>();
    for (Enum<?> each : inOrder) {
      names.put(names.size() + 1L, each.name().substring(0, 3));
    }
    return names;
  }

  private static String inEnglish(String word) {
    int month = MonthNames.number(word);
    return month == 0 ? word : Month.of(month).name().substring(0, 3);
  }
}
