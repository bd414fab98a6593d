package org.solarstats.nodes.data;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.RowKey;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.data.container.DataContainerSettings;
import org.knime.core.data.container.filter.TableFilter;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;
import org.solarstats.engine.run.Monitor;
import org.solarstats.engine.table.Rows;
import org.solarstats.engine.table.Schema;
import org.solarstats.engine.table.Table;

/** A KNIME table as the engine reads it: in batches, and only the columns that it asks for. */
public final class KnimeRows implements Rows {
  private static final int BATCH_ROWS = 2048;

  private final BufferedDataTable table;
  private final Schema schema;
  private final Monitor monitor;

  public KnimeRows(BufferedDataTable table, Monitor monitor) {
    this.table = table;
    this.schema = CellConversion.schemaOf(table.getDataTableSpec());
    this.monitor = monitor;
  }

  /** Writes the engine's rows as a KNIME table, with new row IDs. */
  public static BufferedDataTable write(Rows rows, ExecutionContext context, Monitor monitor) {
    Schema schema = rows.schema();
    BufferedDataContainer container =
        context.createDataContainer(
            new DataTableSpec(CellConversion.specsOf(schema.fields())),
            DataContainerSettings.builder().withCheckDuplicateRowKeys(false).build());
    long[] written = {0};
    try {
      rows.scan(
          schema.names(),
          batch -> {
            Table ordered =
                new Table(
                    schema, schema.names().stream().map(batch::column).toList(), batch.size());
            for (int row = 0; row < ordered.size(); row++) {
              if (row % BATCH_ROWS == 0) {
                monitor.checkCancelled();
              }
              RowKey key = RowKey.createRowKey(written[0]++);
              container.addRowToTable(new DefaultRow(key, CellConversion.row(ordered, row)));
            }
          });
    } finally {
      container.close();
    }
    return container.getTable();
  }

  @Override
  public Schema schema() {
    return schema;
  }

  @Override
  public void scan(List<String> columns, Consumer<Table> batches) {
    Schema wanted = schema.select(columns.stream().distinct().toList());
    int[] positions = wanted.names().stream().mapToInt(schema::indexOf).toArray();
    List<DataRow> rows = new ArrayList<>();
    long done = 0;
    try (CloseableRowIterator all =
        table.filter(TableFilter.materializeCols(positions)).iterator()) {
      while (all.hasNext()) {
        rows.add(all.next());
        if (rows.size() == BATCH_ROWS || !all.hasNext()) {
          monitor.checkCancelled();
          batches.accept(CellConversion.batch(wanted, positions, rows));
          done += rows.size();
          monitor.progress((double) done / table.size(), "Reading row " + done);
          rows.clear();
        }
      }
    }
  }
}
