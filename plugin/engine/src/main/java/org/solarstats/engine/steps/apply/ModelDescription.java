package org.solarstats.engine.steps.apply;

import static org.solarstats.engine.model.ModelColumns.STATUS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solarstats.engine.distribution.Mixture;
import org.solarstats.engine.model.ModelSelector;
import org.solarstats.engine.model.StoredModel;
import org.solarstats.engine.run.Monitor;
import org.solarstats.engine.table.Field;
import org.solarstats.engine.table.Schema;
import org.solarstats.engine.table.Table;
import org.solarstats.engine.table.TableBuilder;

/**
 * The tables that describe models without any data.
 *
 * @param values where the curves are evaluated; if none, evenly over each model's range
 */
record ModelDescription(List<Field> groups, ModelStatistics readings, List<Double> values) {

  private static final int STEPS = 50;

  /** Of an unbounded model, the curves leave out this probability at each end. */
  private static final double TAIL = 0.001;

  Schema summarySchema() {
    return schema(readings.overallFields(), List.of(Field.text(STATUS)));
  }

  Schema curveSchema() {
    return schema(List.of(Field.number("value")), ModelStatistics.AT_VALUE);
  }

  private Schema schema(List<Field> first, List<Field> second) {
    List<Field> labels = ModelSelector.LABELS.stream().map(Field::text).toList();
    return Schema.of(Stream.of(groups, labels, first, second).flatMap(List::stream).toList());
  }

  Table summary(List<StoredModel> models, Monitor monitor) {
    TableBuilder table = new TableBuilder(summarySchema());
    double[] blank = new double[readings.overallFields().size()];
    Arrays.fill(blank, Double.NaN);
    for (StoredModel stored : models) {
      monitor.checkCancelled();
      List<@Nullable Object> cells = labels(stored);
      Arrays.stream(stored.model().map(readings::overall).orElse(blank)).forEach(cells::add);
      cells.add(stored.status());
      table.addFor(stored.group(), cells.toArray());
    }
    return table.build();
  }

  Table curves(List<StoredModel> models, Monitor monitor) {
    TableBuilder table = new TableBuilder(curveSchema());
    for (StoredModel stored : models) {
      monitor.checkCancelled();
      if (stored.model().isPresent()) {
        Mixture model = stored.model().get();
        for (double x : values.isEmpty() ? evenly(model) : values) {
          List<@Nullable Object> cells = labels(stored);
          cells.add(x);
          Arrays.stream(ModelStatistics.at(model, x)).forEach(cells::add);
          table.addFor(stored.group(), cells.toArray());
        }
      }
    }
    return table.build();
  }

  private static List<Double> evenly(Mixture model) {
    double from = Double.isFinite(model.lower()) ? model.lower() : model.quantile(TAIL);
    double to = Double.isFinite(model.upper()) ? model.upper() : model.quantile(1 - TAIL);
    return IntStream.rangeClosed(0, STEPS)
        .mapToObj(step -> step == STEPS ? to : from + (to - from) * step / STEPS)
        .distinct()
        .toList();
  }

  private static List<@Nullable Object> labels(StoredModel model) {
    List<@Nullable Object> cells = new ArrayList<>();
    for (String column : ModelSelector.LABELS) {
      String text = ModelSelector.label(model, column);
      cells.add(text.isEmpty() ? null : text);
    }
    return cells;
  }
}
