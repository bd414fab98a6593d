package org.solarstats.engine.station.layout;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.solarstats.engine.station.time.TimeColumns;
import org.solarstats.engine.station.time.TimeColumns.Part;
import org.solarstats.engine.station.time.TimePattern;

/** Tells which part of the timestamp each of some given columns holds. */
final class ChosenTimeColumns {
  private ChosenTimeColumns() {}

  /**
   * The columns that a user names, from the largest part to the smallest.
   *
   * @param yearIsSet whether a setting gives the year, so that the columns need not
   */
  static TimeColumns of(TimeEvidence table, List<Integer> chosen, boolean yearIsSet) {
    TimeColumns time = new TimeColumns();
    Part expected = Part.STAMP;
    for (int i = 0; i < chosen.size(); i++) {
      int column = chosen.get(i);
      Optional<Part> named = TimeColumnNames.part(table.heading(column));
      Optional<TimePattern> pattern = i == 0 ? table.patternOf(column) : Optional.empty();
      Part part = named.orElse(expected);
      if (pattern.isPresent()) {
        time.written(pattern.get(), List.of(column));
        part = Part.STAMP;
      } else if (i == 0 && table.hasAnyDate(column)) {
        part = Part.STAMP;
      } else if (part == Part.STAMP && table.values(column).holdsMonthNames()) {
        part = Part.MONTH;
      } else if (part == Part.STAMP && table.values(column).holdsNumbers()) {
        boolean year =
            chosen.size() > 1
                && (table.values(column).holdsYears()
                    || !(yearIsSet || table.values(column).max() > 99));
        part =
            year
                ? Part.YEAR
                : table.values(column).max() > 367
                    ? Part.STAMP
                    : isDayOfYear(table, chosen, i) ? Part.DAY_OF_YEAR : Part.MONTH;
      } else if (part == Part.MONTH && named.isEmpty() && isDayOfYear(table, chosen, i)) {
        part = Part.DAY_OF_YEAR;
      } else if (part == Part.DAY && !time.has(Part.MONTH)) {
        part = Part.DAY_OF_YEAR;
      } else if (part == Part.HOUR || (part == Part.MONTH && time.has(Part.HOUR))) {
        part = part == Part.HOUR ? table.timePart(column) : Part.MINUTE;
      }
      time.with(part, column);
      expected =
          switch (part) {
            case YEAR -> Part.MONTH;
            case MONTH -> Part.DAY;
            case STAMP, DAY, DAY_OF_YEAR -> Part.HOUR;
            case HOUR -> Part.MINUTE;
            default -> Part.SECOND;
          };
    }
    return time;
  }

  /** Whether a column is no month, by its own values or because no days follow it. */
  private static boolean isDayOfYear(TimeEvidence table, List<Integer> chosen, int index) {
    ColumnSample own = table.values(chosen.get(index));
    if (own.max() > 12 || index + 1 == chosen.size()) {
      return own.max() > 12;
    }
    ColumnSample next = table.values(chosen.get(index + 1));
    boolean hours = next.max() == 24 && Arrays.stream(own.numbers()).distinct().count() > 1;
    return !next.isWithin(1, 31) || hours;
  }
}
