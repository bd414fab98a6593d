package org.solarstats.engine.station.layout;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.solarstats.engine.settings.Settings;
import org.solarstats.engine.station.grid.FirstLines;
import org.solarstats.engine.station.grid.Grid;
import org.solarstats.engine.station.grid.GridFinder;

/** Turns a wide or a long table into one with a row for each timestamp. */
public final class Reshaping {
  /** The new table, with the name of its former layout and what was assumed on the way. */
  public record Reshaped(Grid grid, TableShape shape, String description, List<String> remarks) {}

  private Reshaping() {}

  /** A network's table whose periods run across the columns. The lines above it stay there. */
  public static Optional<Grid> of(FirstLines head, Settings settings) {
    Grid grid = GridFinder.find(head, Optional.empty(), OptionalInt.empty(), ColumnName::isKnown);
    return WideTable.of(grid, Optional.empty(), settings).map(Reshaped::grid);
  }

  /**
   * Empty if the table is to be read as it is.
   *
   * @param rows what was found in it on the assumption that it has a row for each timestamp
   */
  public static Optional<Reshaped> of(FileLayout rows, Settings settings) {
    Optional<TableShape> shape = settings.get(ReaderSettings.SHAPE);
    if (shape.isEmpty()) {
      boolean usable = !rows.time.columns().isEmpty() && !rows.channels.isEmpty();
      return usable
          ? Optional.empty()
          : WideTable.of(rows.grid, shape, settings).or(() -> LongTable.of(rows, false, settings));
    } else if (shape.get() == TableShape.ROWS) {
      return Optional.empty();
    }
    boolean isLong = shape.get() == TableShape.LONG;
    Optional<Reshaped> reshaped =
        isLong ? LongTable.of(rows, true, settings) : WideTable.of(rows.grid, shape, settings);
    if (reshaped.isEmpty()) {
      rows.lack =
          Optional.of(
              "%s does not suit %s. %s"
                  .formatted(
                      ReaderSettings.SHAPE,
                      rows.source().name(),
                      isLong
                          ? "A long table needs columns for the time, a column named 'parameter' and a column named 'value'."
                          : "No row was found whose cells are consecutive periods of that kind."));
    }
    return reshaped;
  }
}
