package org.solarstats.engine.station.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.solarstats.engine.run.InputException;
import org.solarstats.engine.run.Monitor;
import org.solarstats.engine.station.grid.DataRows;
import org.solarstats.engine.station.grid.RowCells;
import org.solarstats.engine.station.time.DateOrder;
import org.solarstats.engine.station.time.TimeColumns;
import org.solarstats.engine.station.time.Timestamp;
import org.solarstats.engine.station.time.TimestampParser;
import org.solarstats.engine.sun.Millis;

/** Settles the order of day and month, reading no further than it takes. */
public final class DateOrderDetector {
  /** Read in the wrong order, 01/06/21 to 30/06/21 span 29 years and not 29 days. */
  private static final int WIDER = 10;

  /** One order, and the span of the dates as it reads them. */
  private static final class Reading {
    final DateOrder order;
    final TimestampParser parser;
    final Timestamp stamp = Timestamp.inEitherEra();
    long earliest = Long.MAX_VALUE;
    long latest = Long.MIN_VALUE;
    boolean failed;

    /** Of all the dates so far, to tell whether two orders read them alike. */
    long hash;

    Reading(DateOrder order) {
      this.order = order;
      this.parser = new TimestampParser(order);
    }

    boolean read(RowCells cells, int column) {
      failed = !parser.parse(cells, column, stamp);
      if (!failed) {
        earliest = Math.min(earliest, stamp.shown());
        latest = Math.max(latest, stamp.shown());
        hash = 31 * hash + stamp.shown();
      }
      return !failed;
    }

    long span() {
      return latest - earliest + Millis.DAY;
    }
  }

  private final List<Reading> possible = new ArrayList<>();
  private boolean needed;
  private boolean dotted;
  private boolean differ;
  private @Nullable InputException doubt;

  public DateOrderDetector(FileLayout layout, Monitor monitor) {
    for (DateOrder order : DateOrder.values()) {
      possible.add(new Reading(order));
    }
    int column = layout.time.column(TimeColumns.Part.STAMP);
    try (DataRows body = new DataRows(layout.grid, monitor)) {
      for (long dates = 0; possible.size() > 1 && (needed || dates < 100) && body.next(); ) {
        dates += take(layout, body.cells(), column) ? 1 : 0;
      }
    }
    long least = possible.stream().mapToLong(Reading::span).min().orElseThrow();
    boolean yearFirst =
        possible.stream().anyMatch(r -> r.order == DateOrder.YMD && r.span() <= WIDER * least);
    possible.removeIf(r -> (r.order == DateOrder.YMD) != yearFirst && r.span() > WIDER * least);
    // No country writes the month first with dots.
    if (dotted && possible.get(0).order == DateOrder.DMY) {
      possible.removeIf(reading -> reading.order == DateOrder.MDY);
    }
  }

  /** Whether the dates are such that an order matters. */
  public boolean isNeeded() {
    return needed;
  }

  /** Empty where the dates allow several. */
  public Optional<DateOrder> order() {
    return isSettled() ? Optional.of(possible.get(0).order) : Optional.empty();
  }

  /** Of the orders that the dates allow, the one in which they span the shortest time. */
  public DateOrder likeliest() {
    return needed
        ? Collections.min(possible, Comparator.comparingLong(Reading::span)).order
        : DateOrder.DMY;
  }

  /** What to ask the user, if the orders that the dates allow give different days. */
  public Optional<InputException> doubt() {
    return isSettled() ? Optional.empty() : Optional.ofNullable(doubt);
  }

  private boolean isSettled() {
    return possible.size() == 1
        || (differ && possible.stream().allMatch(reading -> reading.hash == possible.get(0).hash));
  }

  private boolean take(FileLayout layout, RowCells cells, int column) {
    boolean any = false;
    for (Reading reading : possible) {
      any |= reading.read(cells, column);
    }
    if (any) {
      possible.removeIf(reading -> reading.failed);
      Reading first = possible.get(0);
      needed |= first.parser.neededOrder();
      for (Reading reading : possible) {
        differ |= reading.stamp.shown() != first.stamp.shown();
      }
      if (differ && doubt == null) {
        dotted = cells.text(column).matches("\\d+\\.\\d+\\..*");
        doubt =
            layout
                .source()
                .fault(
                    cells.line(),
                    "the order of day and month in %s is ambiguous, and the other dates do not show it. Set %s."
                        .formatted(cells.shown(column), ReaderSettings.DATE_ORDER));
      }
    }
    return any;
  }
}
