package org.solarstats.engine.station.time;

import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.solarstats.engine.station.grid.RowCells;

/** Whether a cell can be read as a date or a time of day, in any order of day, month and year. */
public final class AnyTimestamp implements BiPredicate<RowCells, Integer> {
  private static final Pattern NUMBERED_NAME = Pattern.compile("\\p{Alpha}+[_ ]?\\d+([._]\\d+)?");

  private final TimestampParser dayFirst = new TimestampParser(DateOrder.DMY);
  private final TimestampParser monthFirst = new TimestampParser(DateOrder.MDY);
  private final TimestampParser yearFirst = new TimestampParser(DateOrder.YMD);
  private final Timestamp stamp = Timestamp.inEitherEra();
  private final Optional<TimePattern> pattern;

  public AnyTimestamp() {
    this(Optional.empty());
  }

  /** Also in the user's pattern. */
  public AnyTimestamp(Optional<TimePattern> pattern) {
    this.pattern = pattern;
  }

  @Override
  public boolean test(RowCells cells, Integer cell) {
    return IsoTimestamps.parse(cells, cell, stamp)
        || dayFirst.parse(cells, cell, stamp)
        || monthFirst.parse(cells, cell, stamp)
        || yearFirst.parse(cells, cell, stamp)
        || (dayFirst.parseTime(cells, cell, stamp) && !isSensorName(cells, cell))
        || isPartOfDate(cells, cell);
  }

  /** T1, P2 and PM10 can be read as hours, but in a row without numbers they are headings. */
  private static boolean isSensorName(RowCells cells, int cell) {
    return !hasNumber(cells) && NUMBERED_NAME.matcher(cells.text(cell)).matches();
  }

  private static boolean hasNumber(RowCells cells) {
    return IntStream.range(0, cells.count())
        .anyMatch(c -> !Double.isNaN(TimeColumns.number(cells, c)));
  }

  /** A month's name beside numbers is a date; among other names of months it is a heading. */
  private boolean isPartOfDate(RowCells cells, int cell) {
    String text = RowCells.start(cells.text(cell));
    if (MonthNames.number(text) == 0) {
      return TimePatternDetector.mayBeDate(text, stamp)
          || pattern.filter(given -> given.parse(text, 2000, stamp)).isPresent();
    }
    return hasNumber(cells)
        && MonthNames.number(cells.text(cell + 1)) == 0
        && (cell == 0 || MonthNames.number(cells.text(cell - 1)) == 0);
  }
}
