package org.solarstats.nodes.data;

import java.util.List;
import java.util.stream.Stream;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.container.AbstractCellFactory;
import org.knime.core.data.container.ColumnRearranger;
import org.solarstats.engine.run.InputException;
import org.solarstats.engine.run.Monitor;
import org.solarstats.engine.settings.Setting;
import org.solarstats.engine.step.Outcome;
import org.solarstats.engine.step.RowFunction;
import org.solarstats.engine.table.Field;
import org.solarstats.engine.table.Schema;

/** Appends a function's cells to each row. KNIME keeps the other cells, the IDs and the order. */
public final class AppendedCells extends AbstractCellFactory {
  private final Schema input;
  private final RowFunction function;
  private final Schema read;
  private final int[] positions;
  private final Monitor monitor;
  private final Runnable finished;
  private boolean failed;

  private AppendedCells(Schema input, RowFunction function, Monitor monitor, Runnable finished) {
    super(CellConversion.specsOf(newFields(input, function.appends())));
    this.input = input;
    this.function = function;
    this.read = input.select(function.reads().stream().distinct().toList());
    this.positions = read.names().stream().mapToInt(input::indexOf).toArray();
    this.monitor = monitor;
    this.finished = finished;
  }

  /**
   * Appends the columns of a function to a table.
   *
   * @param finished runs after the last row, once the function has given its warnings
   */
  public static ColumnRearranger rearranger(
      DataTableSpec input, RowFunction function, Monitor monitor, Runnable finished) {
    ColumnRearranger rearranger = new ColumnRearranger(input);
    rearranger.append(
        new AppendedCells(CellConversion.schemaOf(input), function, monitor, finished));
    return rearranger;
  }

  /** The input's columns as they are, and then the appended ones. */
  public static DataTableSpec specOf(DataTableSpec input, Schema appended) {
    DataColumnSpec[] added =
        CellConversion.specsOf(newFields(CellConversion.schemaOf(input), appended));
    return new DataTableSpec(
        Stream.concat(input.stream(), Stream.of(added)).toArray(DataColumnSpec[]::new));
  }

  /** The appended columns, renamed where the input has their names. */
  private static List<Field> newFields(Schema input, Schema appended) {
    List<Field> all = input.plus(appended.fields()).fields();
    return all.subList(input.fields().size(), all.size());
  }

  @Override
  public DataCell[] getCells(DataRow row) {
    try {
      return CellConversion.row(
          function.apply(CellConversion.batch(read, positions, List.of(row))), 0);
    } catch (InputException e) {
      failed = true;
      throw new InputException(Setting.withoutFlags(String.valueOf(e.getMessage())), e);
    }
  }

  /** KNIME calls this after a failure too, when a second exception would hide the first. */
  @Override
  public void afterProcessing() {
    if (failed) {
      return;
    }
    try {
      Outcome.warnOfClashes(input, function.appends(), monitor);
      function.finish(monitor);
    } catch (InputException e) {
      throw new InputException(Setting.withoutFlags(String.valueOf(e.getMessage())), e);
    }
    finished.run();
  }
}
