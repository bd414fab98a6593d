package org.solarstats.engine.steps.apply;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.solarstats.engine.model.StoredModel;
import org.solarstats.engine.step.RowFunction;
import org.solarstats.engine.table.NumberColumn;
import org.solarstats.engine.table.Schema;
import org.solarstats.engine.table.Table;

/** Appends each model's mean and quantiles to its first row in its own table. */
final class ModelAnnotation implements RowFunction {
  private final ModelStatistics readings;
  private final Schema appended;
  private final Map<Integer, StoredModel> byFirstRow = new HashMap<>();
  private int rowsSeen;

  ModelAnnotation(List<StoredModel> models, ModelStatistics readings) {
    this.readings = readings;
    appended = Schema.of(readings.overallFields());
    models.forEach(model -> byFirstRow.put(model.row(), model));
  }

  @Override
  public List<String> reads() {
    return List.of();
  }

  @Override
  public Schema appends() {
    return appended;
  }

  @Override
  public Table apply(Table batch) {
    double[][] cells = new double[appended.fields().size()][batch.size()];
    for (int row = 0; row < batch.size(); row++) {
      rowsSeen++;
      StoredModel stored = byFirstRow.get(rowsSeen);
      double[] overall = stored == null ? null : stored.model().map(readings::overall).orElse(null);
      for (int c = 0; c < cells.length; c++) {
        cells[c][row] = overall == null ? Double.NaN : overall[c];
      }
    }
    return new Table(appended, Arrays.stream(cells).map(NumberColumn::of).toList(), batch.size());
  }
}
