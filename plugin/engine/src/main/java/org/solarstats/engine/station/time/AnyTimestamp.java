package org.solarstats.engine.station.time;

import java.util.function.BiPredicate;
import org.solarstats.engine.station.grid.RowCells;

/** Whether a cell can be read as a date or a time of day, in any order of day, month and year. */
public final class AnyTimestamp implements BiPredicate<RowCells, Integer> {
  private final TimestampParser dayFirst = new TimestampParser(DateOrder.DMY);
  private final TimestampParser monthFirst = new TimestampParser(DateOrder.MDY);
  private final TimestampParser yearFirst = new TimestampParser(DateOrder.YMD);
  private final Timestamp stamp = new Timestamp();

  @Override
  public boolean test(RowCells cells, Integer cell) {
    return IsoTimestamps.parse(cells, cell, stamp)
        || dayFirst.parse(cells, cell, stamp)
        || monthFirst.parse(cells, cell, stamp)
        || yearFirst.parse(cells, cell, stamp)
        || dayFirst.parseTime(cells, cell, stamp);
  }
}
