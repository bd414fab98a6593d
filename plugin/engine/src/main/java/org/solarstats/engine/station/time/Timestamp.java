package org.solarstats.engine.station.time;

import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import org.solarstats.engine.sun.Millis;

/** A date with or without a time and an offset, as parsed last. Setters refuse what cannot be. */
public final class Timestamp {
  public static final int NO_OFFSET = Integer.MIN_VALUE;

  /** Later than any climate projection, and 1858 in the Common Era. */
  public static final int FIRST_BUDDHIST_YEAR = 2401;

  private static final int MOST_OFFSET_HOURS = 14;

  private static final int BUDDHIST_ERA = 543;

  private int firstBuddhistYear = Integer.MAX_VALUE;
  private int buddhistYear;
  private long period;
  private int date = -1;
  private long dateMillis;
  private long day;
  private long time;
  private int offset;
  private boolean timed;
  private boolean monthOnly;

  /** One that takes very late years to be in the Buddhist Era, whose leap years are others. */
  public static Timestamp inEitherEra() {
    Timestamp stamp = new Timestamp();
    stamp.firstBuddhistYear = FIRST_BUDDHIST_YEAR;
    return stamp;
  }

  /** What the clock shows, in milliseconds since it showed 1970-01-01T00:00. */
  public long shown() {
    return day + time;
  }

  /** Seconds ahead of UTC, or {@link #NO_OFFSET}. */
  public int offset() {
    return offset;
  }

  public boolean hasTime() {
    return timed;
  }

  /** Whether the time is written as 24:00. */
  public boolean isHour24() {
    return time == Millis.DAY;
  }

  public boolean isMonth() {
    return monthOnly;
  }

  /** The length in milliseconds of an ISO 8601 period, whose start this is; otherwise 0. */
  public long period() {
    return period;
  }

  /** Has the years from this one on converted from the Buddhist Era. */
  public void convertBuddhistYearsFrom(int year) {
    firstBuddhistYear = year;
  }

  /** The latest year that was converted, as it was written; 0 if none was. */
  public int buddhistYear() {
    return buddhistYear;
  }

  /** The midnight at which the date begins. */
  long day() {
    return day;
  }

  void moveTo(LocalDate other) {
    day = other.toEpochDay() * Millis.DAY;
  }

  void setPeriod(long millis) {
    period = millis;
  }

  /** Begins a new stamp, without time and offset. */
  public boolean setDate(int written, int month, int dayOfMonth) {
    int year = common(written);
    if (year < 1000
        || year > 2999
        || month < 1
        || month > 12
        || dayOfMonth < 1
        || dayOfMonth > 31) {
      return false;
    }
    int packed = (year * 100 + month) * 100 + dayOfMonth;
    if (packed != date) {
      if (dayOfMonth > Month.of(month).length(Year.isLeap(year))) {
        return false;
      }
      date = packed;
      dateMillis = LocalDate.of(year, month, dayOfMonth).toEpochDay() * Millis.DAY;
    }
    begin(dateMillis);
    return true;
  }

  public boolean setMonth(int year, int month) {
    monthOnly = setDate(year, month, 1);
    return monthOnly;
  }

  public boolean setDayOfYear(int year, int dayOfYear) {
    boolean valid =
        setDate(year, 1, 1)
            && dayOfYear >= 1
            && dayOfYear <= (Year.isLeap(common(year)) ? 366 : 365);
    day += (dayOfYear - 1L) * Millis.DAY;
    return valid;
  }

  /** Takes the milliseconds since midnight, up to and including 24:00. */
  public boolean setTime(long sinceMidnight) {
    time = sinceMidnight;
    timed = true;
    return sinceMidnight >= 0 && sinceMidnight <= Millis.DAY;
  }

  boolean setTime(long hour, long minute, long second, long milli) {
    return minute < 60
        && second < 60
        && setTime(((hour * 60 + minute) * 60 + second) * 1000 + milli);
  }

  boolean setOffset(int sign, long hours, long minutes) {
    offset = (int) (sign * (hours * 3600 + minutes * 60));
    return hours <= MOST_OFFSET_HOURS && minutes < 60;
  }

  void setShown(long shown, boolean withTime) {
    begin(shown - Math.floorMod(shown, Millis.DAY));
    time = shown - day;
    timed = withTime;
  }

  private int common(int year) {
    if (year < firstBuddhistYear || year > 2999) {
      return year;
    }
    buddhistYear = year;
    return year - BUDDHIST_ERA;
  }

  private void begin(long midnight) {
    period = 0;
    day = midnight;
    time = 0;
    offset = NO_OFFSET;
    timed = false;
    monthOnly = false;
  }
}
