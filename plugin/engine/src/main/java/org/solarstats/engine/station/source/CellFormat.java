package org.solarstats.engine.station.source;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.regex.Pattern;
import org.solarstats.engine.table.NumberColumn;

/** What a cell's number format makes of its number. Only the format tells a date from a number. */
enum CellFormat {
  NUMBER,
  DATE,
  DATE_AND_TIME,
  TIME_OF_DAY,
  /** Hours that go on counting after 24, as in [h]:mm. */
  DURATION;

  /** Quoted and escaped text, padding (_x and *x), colours and locales, and exponents. */
  private static final Pattern LITERALS =
      Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?!h+])[^]]*]|general|standard|e[-+]");

  private static final int SECONDS_A_DAY = 86_400;

  /** A time of day that has been filled down a column counts days, but not as many as a date. */
  private static final int FIRST_DATE = 10_000;

  private static final double LAST_DATE = 1e6;

  /** A format that a workbook names by number alone, as ECMA-376, part 1, 18.8.30 lists them. */
  static CellFormat builtIn(int id) {
    return switch (id) {
      case 14, 15, 16, 17, 27, 28, 29, 30, 31, 34, 35, 36, 71, 72, 73, 74, 81 -> DATE;
      case 22, 77 -> DATE_AND_TIME;
      case 18, 19, 20, 21, 32, 33, 45, 47, 75, 76, 78, 80 -> TIME_OF_DAY;
      case 46, 79 -> DURATION;
      default -> id >= 50 && id <= 58 ? DATE : NUMBER;
    };
  }

  /** A format such as "dd.mm.yyyy" or "0.00". */
  static CellFormat of(String code) {
    String letters = LITERALS.matcher(code.toLowerCase(Locale.ROOT)).replaceAll("");
    boolean time = letters.contains("h") || letters.contains("m:s");
    if (letters.contains("d") || letters.contains("y") || letters.contains("mmm")) {
      return time ? DATE_AND_TIME : DATE;
    }
    return letters.contains("[h") ? DURATION : time ? TIME_OF_DAY : NUMBER;
  }

  /** A number as it is, and a date or a time as ISO 8601 writes it. */
  String text(double days, boolean from1904) {
    if (this == NUMBER || !(days >= 0 && days <= LAST_DATE)) {
      return NumberColumn.format(days);
    }
    long seconds = Math.round(days * SECONDS_A_DAY);
    if (seconds <= SECONDS_A_DAY || (this == DURATION && days < FIRST_DATE)) {
      return clock(seconds);
    } else if (this == TIME_OF_DAY && days < FIRST_DATE) {
      return clock(seconds % SECONDS_A_DAY);
    }
    LocalDate epoch = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
    LocalDateTime moment = epoch.atStartOfDay().plusSeconds(seconds);
    return this == DATE && days % 1 == 0
        ? moment.toLocalDate().toString()
        : DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(moment);
  }

  /** The same for a cell that holds an ISO 8601 date, time or duration in place of a number. */
  String text(String iso) {
    double days;
    if (iso.startsWith("P")) {
      days = Duration.parse(iso).toMillis() / (1000.0 * SECONDS_A_DAY);
      return (this == DURATION ? this : TIME_OF_DAY).text(days, false);
    } else if (iso.matches("T?\\d\\d:[\\d:.]+Z?")) {
      days = LocalTime.parse(iso.replaceAll("[TZ]", "")).toNanoOfDay() / 1e9;
      return TIME_OF_DAY.text(days / SECONDS_A_DAY, false);
    } else if (!iso.matches("\\d{4}-\\d\\d-\\d\\dT[\\d:.]+Z?")) {
      return iso;
    }
    // A spreadsheet has no time zones, so the Z that some programs append says nothing.
    LocalDateTime moment = LocalDateTime.parse(iso.replace("Z", ""));
    days =
        (double) (moment.toLocalDate().toEpochDay() - LocalDate.of(1899, 12, 30).toEpochDay())
            + moment.toLocalTime().toNanoOfDay() / (1e9 * SECONDS_A_DAY);
    return days < 0 ? moment.toString() : (this == NUMBER ? DATE_AND_TIME : this).text(days, false);
  }

  private static String clock(long seconds) {
    return twoDigits(seconds / 3600)
        + ":"
        + twoDigits(seconds / 60 % 60)
        + ":"
        + twoDigits(seconds % 60);
  }

  private static String twoDigits(long value) {
    return (value < 10 ? "0" : "") + value;
  }
}
