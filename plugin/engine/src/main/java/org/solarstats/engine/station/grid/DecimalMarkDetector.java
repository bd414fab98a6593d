package org.solarstats.engine.station.grid;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.solarstats.engine.run.InputException;
import org.solarstats.engine.run.Monitor;

/** Finds a table's decimal mark, reading no further than it takes. */
public final class DecimalMarkDetector {
  private static final int ROWS_THAT_VOTE = 200;

  private DecimalMarkDetector() {}

  /**
   * The mark of these columns.
   *
   * @param mend what to tell a user whose only marked numbers are such as 1,234
   */
  public static DecimalMark of(Grid grid, int[] columns, String mend, Monitor monitor) {
    boolean usuallyPoints = grid.dialect() != Dialect.SEMICOLON;
    @Nullable InputException doubt = null;
    int commas = 0;
    int points = 0;
    try (DataRows body = new DataRows(grid, monitor)) {
      RowCells cells = body.cells();
      for (long row = 0; body.next(); row++) {
        for (int column : columns) {
          Optional<DecimalMark> mark = DecimalMark.shownBy(cells, column);
          commas += mark.equals(Optional.of(DecimalMark.COMMA)) ? 1 : 0;
          points += mark.equals(Optional.of(DecimalMark.POINT)) ? 1 : 0;
          double asPoint = cells.number(column, DecimalMark.POINT);
          double asComma = cells.number(column, DecimalMark.COMMA);
          boolean hasComma = Math.abs(asPoint) > Math.abs(asComma);
          if (doubt == null
              && (hasComma || (!usuallyPoints && Math.abs(asPoint) < Math.abs(asComma)))) {
            doubt =
                grid.head()
                    .source()
                    .fault(
                        cells.line(),
                        "the mark in %s may be a decimal mark or a thousands separator, and the other numbers do not show which. %s"
                            .formatted(cells.shown(column), mend));
          }
        }
        // Between commas a decimal comma needs quotes, and files that have such quote from the top.
        boolean plain = grid.dialect() == Dialect.COMMA && doubt == null && !cells.quoted;
        if (row >= ROWS_THAT_VOTE && (commas != points || plain)) {
          break;
        }
      }
    }
    if (commas == 0 && points == 0 && doubt != null) {
      throw doubt;
    }
    return commas > points ? DecimalMark.COMMA : DecimalMark.POINT;
  }
}
