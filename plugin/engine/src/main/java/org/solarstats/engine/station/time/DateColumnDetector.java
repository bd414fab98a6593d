package org.solarstats.engine.station.time;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.solarstats.engine.station.grid.RowCells;
import org.solarstats.engine.table.ColumnType;

/**
 * Finds whether a column holds dates as a spreadsheet writes them, such as 21/06/2024 or 21-Jun-24.
 * Left as text, they would cost the steps their days and years.
 */
public final class DateColumnDetector {
  private static final Pattern THREE_PARTS =
      Pattern.compile("\\w{1,9}[-/. ]+\\w{1,9}[-/., ]+\\d{1,4}(\\D.*)?");

  /** No country writes the month first with dots. */
  private static final Pattern DOTTED = Pattern.compile("\\d+\\.\\d+\\..*");

  private record Reading(DateOrder order, TimestampParser parser, Timestamp stamp) {}

  private final int column;
  private final boolean namedDate;
  private final List<Reading> possible = new ArrayList<>();
  private long dates;
  private long zoned;
  private boolean timed;
  private boolean differ;

  /** Bare numbers, such as a spreadsheet's serials, are dates only in a column named "date". */
  public DateColumnDetector(int column, String name) {
    this.column = column;
    this.namedDate = name.equalsIgnoreCase("date");
    for (DateOrder order : DateOrder.values()) {
      possible.add(new Reading(order, new TimestampParser(order), new Timestamp()));
    }
  }

  public void add(RowCells cells) {
    if (possible.isEmpty() || cells.isMissing(column)) {
      return;
    }
    if (dates++ == 0) {
      String text = RowCells.start(cells.text(column));
      boolean likely = namedDate || THREE_PARTS.matcher(text).matches();
      boolean dotted = DOTTED.matcher(text).matches();
      possible.removeIf(reading -> !likely || (dotted && reading.order == DateOrder.MDY));
    }
    // ISO dates among others are those that a spreadsheet took for dates, perhaps in the wrong
    // order.
    possible.removeIf(
        reading ->
            IsoTimestamps.parse(cells, column, reading.stamp)
                || !reading.parser.parse(cells, column, reading.stamp)
                || reading.stamp.isMonth());
    if (!possible.isEmpty()) {
      Timestamp first = possible.get(0).stamp;
      differ |= possible.stream().anyMatch(reading -> reading.stamp.shown() != first.shown());
      zoned += first.offset() == Timestamp.NO_OFFSET ? 0 : 1;
      timed |= first.hasTime();
    }
  }

  /** Whether all cells are dates, but of other days in another order. */
  public boolean isAmbiguous() {
    return possible.size() > 1 && differ;
  }

  /** The order in which to read the cells, if they are dates. */
  public Optional<DateOrder> order() {
    return dates == 0 || isAmbiguous() || (zoned > 0 && zoned < dates)
        ? Optional.empty()
        : possible.stream().findFirst().map(Reading::order);
  }

  /** Given that there is an {@link #order}. */
  public ColumnType type() {
    return zoned > 0 ? ColumnType.ZONED_TIME : timed ? ColumnType.LOCAL_TIME : ColumnType.DATE;
  }
}
