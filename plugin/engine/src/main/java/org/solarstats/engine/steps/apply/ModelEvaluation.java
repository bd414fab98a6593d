package org.solarstats.engine.steps.apply;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.solarstats.engine.distribution.Mixture;
import org.solarstats.engine.model.GroupMatch;
import org.solarstats.engine.run.Monitor;
import org.solarstats.engine.step.RowFunction;
import org.solarstats.engine.table.Field;
import org.solarstats.engine.table.GroupKey;
import org.solarstats.engine.table.NumberColumn;
import org.solarstats.engine.table.Schema;
import org.solarstats.engine.table.Table;
import org.solarstats.engine.text.NumberText;

/** Appends to each row what its group's model says, of the row's value and overall. */
final class ModelEvaluation implements RowFunction {

  /**
   * What an evaluation reads and gives.
   *
   * @param probability a column whose quantiles are wanted
   */
  record Columns(List<String> by, Optional<String> probability, ModelStatistics readings) {
    Schema appended() {
      List<Field> fields = new ArrayList<>(ModelStatistics.AT_VALUE);
      fields.addAll(readings.overallFields());
      probability.ifPresent(column -> fields.add(Field.number("quantile")));
      return Schema.of(fields);
    }
  }

  private final Columns columns;
  private final Optional<String> value;
  private final Schema appended;
  private final GroupMatch<Mixture> match;
  private final IdentityHashMap<Mixture, double[]> overall = new IdentityHashMap<>();
  private long improbable;

  ModelEvaluation(Map<GroupKey, Mixture> models, Columns columns, Optional<String> value) {
    this.columns = columns;
    this.value = value;
    appended = columns.appended();
    match = new GroupMatch<>(columns.by(), models);
  }

  @Override
  public List<String> reads() {
    return Stream.of(columns.by().stream(), value.stream(), columns.probability().stream())
        .flatMap(names -> names)
        .distinct()
        .toList();
  }

  @Override
  public Schema appends() {
    return appended;
  }

  @Override
  public Table apply(Table batch) {
    double[][] cells = new double[appended.fields().size()][batch.size()];
    Arrays.stream(cells).forEach(column -> Arrays.fill(column, Double.NaN));
    match.forEachRun(
        batch,
        (model, from, to) -> {
          double[] constants = overall.computeIfAbsent(model, columns.readings()::overall);
          for (int c = 0; c < constants.length; c++) {
            Arrays.fill(cells[ModelStatistics.AT_VALUE.size() + c], from, to, constants[c]);
          }
          if (value.isPresent()) {
            evaluate(model, batch.numbers(value.get()), from, to, cells);
          }
          if (columns.probability().isPresent()) {
            invert(
                model,
                batch.numbers(columns.probability().get()),
                from,
                to,
                cells[cells.length - 1]);
          }
        });
    return new Table(appended, Arrays.stream(cells).map(NumberColumn::of).toList(), batch.size());
  }

  private static void evaluate(Mixture model, double[] values, int from, int to, double[][] cells) {
    for (int row = from; row < to; row++) {
      if (Double.isFinite(values[row])) {
        double[] readings = ModelStatistics.at(model, values[row]);
        for (int c = 0; c < readings.length; c++) {
          cells[c][row] = readings[c];
        }
      }
    }
  }

  private void invert(Mixture model, double[] probabilities, int from, int to, double[] quantiles) {
    for (int row = from; row < to; row++) {
      if (probabilities[row] >= 0 && probabilities[row] <= 1) {
        quantiles[row] = model.quantile(probabilities[row]);
      } else if (!Double.isNaN(probabilities[row])) {
        improbable++;
      }
    }
  }

  @Override
  public void finish(Monitor monitor) {
    match.warnOfUnmatched("model", monitor);
    if (improbable > 0) {
      monitor.warn(
          ("The quantile is missing in %s, because the probability is not between 0 and "
                  + "1. If the column is in percent, divide it by 100.")
              .formatted(NumberText.rows(improbable)));
    }
  }
}
