package org.solarstats.engine.station.time;

import java.time.LocalDate;

/**
 * Watches a column of dates for the work of a spreadsheet that expected another order. It converts
 * the dates up to the 12th, with day and month exchanged, and leaves the later ones as text.
 */
public final class SpreadsheetDates {
  private final boolean reverse;
  private long day = Long.MIN_VALUE;
  private LocalDate date = LocalDate.EPOCH;
  private boolean convertedEarly;
  private boolean convertedLate;
  private boolean textEarly;
  private boolean textLate;

  /**
   * A watch for one pass.
   *
   * @param reverse whether to exchange day and month again in the converted dates
   */
  public SpreadsheetDates(boolean reverse) {
    this.reverse = reverse;
  }

  /** Whether exactly those dates were converted that are valid in both orders. */
  public boolean appearSwapped() {
    return convertedEarly && textLate && !convertedLate && !textEarly;
  }

  /** Takes the first two numbers of a date that is not written as ISO 8601 has it. */
  void takeText(long first, long second) {
    textLate |= Math.max(first, second) > 12;
    textEarly |= Math.max(first, second) <= 12;
  }

  /** Takes a date in ISO 8601, as a workbook's date cells are read, and corrects it if asked to. */
  void takeConverted(Timestamp stamp) {
    if (convertedLate && !reverse) {
      return;
    }
    if (stamp.day() != day) {
      day = stamp.day();
      date = StationClock.dateTime(day).toLocalDate();
      convertedLate |= date.getDayOfMonth() > 12;
      convertedEarly |= date.getDayOfMonth() <= 12;
    }
    if (reverse && date.getDayOfMonth() <= 12) {
      stamp.moveTo(LocalDate.of(date.getYear(), date.getDayOfMonth(), date.getMonthValue()));
    }
  }
}
