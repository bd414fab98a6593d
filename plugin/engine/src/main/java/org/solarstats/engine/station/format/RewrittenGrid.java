package org.solarstats.engine.station.format;

import java.util.List;
import java.util.function.Supplier;
import org.solarstats.engine.station.grid.Dialect;
import org.solarstats.engine.station.grid.FirstLines;
import org.solarstats.engine.station.grid.Grid;
import org.solarstats.engine.station.source.Source;
import org.solarstats.engine.station.time.AnyTimestamp;

/** The table of a format whose lines must be rewritten before they can be split into cells. */
final class RewrittenGrid {
  /** Makes a row of a line, or the empty text of a line that is no row. */
  interface Rows {
    String of(String line, long number);
  }

  private RewrittenGrid() {}

  /**
   * The rewritten lines keep their numbers.
   *
   * @param dataLine the first line that may be a row, which is never line 1
   * @param rows makes the rewriter of one pass over the lines
   */
  static Grid of(
      FirstLines head, Dialect dialect, List<String> names, long dataLine, Supplier<Rows> rows) {
    Source rewritten = head.source().rewritten(() -> below(dataLine, rows.get()));
    return Grid.unheaded(
        new FirstLines(rewritten, new AnyTimestamp()), dialect, names, names.size(), 2);
  }

  private static Source.Rewriter below(long dataLine, Rows rows) {
    return (line, number) ->
        number == 1 ? "#" : number < dataLine || line.isBlank() ? "" : rows.of(line, number);
  }
}
