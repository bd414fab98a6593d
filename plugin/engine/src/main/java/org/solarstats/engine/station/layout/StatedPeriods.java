package org.solarstats.engine.station.layout;

import java.util.Optional;
import org.solarstats.engine.station.grid.Grid;
import org.solarstats.engine.station.grid.Tokenizer;
import org.solarstats.engine.station.time.ClockRange;
import org.solarstats.engine.station.time.DateOrder;
import org.solarstats.engine.station.time.TimeColumns;
import org.solarstats.engine.station.time.TimeLabel;
import org.solarstats.engine.station.time.TimeStep;
import org.solarstats.engine.station.time.Timestamp;
import org.solarstats.engine.station.time.TimestampParser;
import org.solarstats.engine.sun.Millis;

/** Timestamps that give both ends of their interval, and so settle its length and their label. */
final class StatedPeriods {
  private StatedPeriods() {}

  static void take(FileLayout layout) {
    length(layout)
        .ifPresent(
            length -> {
              layout.label = layout.label.or(() -> Optional.of(TimeLabel.START));
              layout.interval = layout.interval.or(() -> Optional.of(length));
            });
  }

  private static Optional<TimeStep> length(FileLayout layout) {
    Grid grid = layout.grid;
    if (layout.time.has(TimeColumns.Part.CLOCK_RANGE)) {
      int column = layout.time.column(TimeColumns.Part.CLOCK_RANGE);
      return ClockRange.commonLength(new ColumnSample(grid, column).texts());
    } else if (!layout.time.has(TimeColumns.Part.STAMP)) {
      return Optional.empty();
    }
    Timestamp stamp = new Timestamp();
    try (Tokenizer records = grid.head().records(grid.dialect())) {
      records.skipTo(grid.dataLine());
      boolean read =
          !grid.sample().isEmpty()
              && records.next()
              && new TimestampParser(DateOrder.DMY)
                  .parse(records.cells(), layout.time.column(TimeColumns.Part.STAMP), stamp);
      boolean month = stamp.period() >= 28 * Millis.DAY && stamp.period() <= 31 * Millis.DAY;
      return read && stamp.period() > 0
          ? Optional.of(month ? TimeStep.MONTH : new TimeStep(stamp.period()))
          : Optional.empty();
    }
  }
}
