package org.solarstats.engine.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.solarstats.engine.distribution.Component;
import org.solarstats.engine.distribution.Family;
import org.solarstats.engine.distribution.Mixture;
import org.solarstats.engine.distribution.Parameter;
import org.solarstats.engine.distribution.Parametric;
import org.solarstats.engine.fit.Fit;
import org.solarstats.engine.fit.Recipe;
import org.solarstats.engine.run.InputException;
import org.solarstats.engine.table.Field;
import org.solarstats.engine.table.GroupKey;
import org.solarstats.engine.table.Schema;
import org.solarstats.engine.table.Table;
import org.solarstats.engine.table.TableBuilder;

/** Makes a model table: a row for each group and component. */
public final class ModelWriter {
  private final Schema schema;
  private final List<String> names;
  private final TableBuilder table;

  /**
   * An empty table.
   *
   * @param families all that the models may hold, which decide the columns of parameters
   * @param extras further columns; they come after {@code status}, where no group is looked for
   */
  public ModelWriter(List<Field> groups, Collection<Family> families, List<Field> extras) {
    for (Field group : groups) {
      if (ModelColumns.isReserved(group.name()) && !ModelColumns.mayNameGroup(group.name())) {
        throw new InputException(
            ("The name '%s' is reserved for a column of the model table. Rename your "
                    + "column to group by it.")
                .formatted(group.name()));
      }
    }
    List<Field> fields = new ArrayList<>(groups);
    fields.add(Field.text(ModelColumns.VARIABLE));
    fields.add(Field.text(ModelColumns.FAMILY));
    fields.add(Field.text(ModelColumns.METHOD));
    fields.add(Field.integer(ModelColumns.COMPONENT));
    fields.add(Field.number(ModelColumns.WEIGHT));
    for (Parameter parameter : Parameter.values()) {
      if (parameter == Parameter.MEAN
          || parameter == Parameter.SD
          || families.stream().anyMatch(family -> family.parameters().contains(parameter))) {
        fields.add(Field.number(parameter.column()));
      }
    }
    fields.add(Field.integer(ModelColumns.N));
    fields.add(Field.integer(ModelColumns.N_EXCLUDED));
    fields.add(Field.number(ModelColumns.LOG_LIKELIHOOD));
    fields.add(Field.number(ModelColumns.AIC));
    fields.add(Field.number(ModelColumns.BIC));
    fields.add(Field.text(ModelColumns.STATUS));
    fields.add(Field.number(ModelColumns.SAMPLE_MEAN));
    fields.add(Field.number(ModelColumns.SAMPLE_SD));
    fields.addAll(extras);
    fields.add(Field.text(ModelColumns.FIT_SETTINGS));
    this.schema = Schema.of(fields);
    this.names = schema.names().subList(groups.size(), fields.size());
    this.table = new TableBuilder(schema);
  }

  public Schema schema() {
    return schema;
  }

  /**
   * Adds a fit, or a row with its status if it has no model.
   *
   * @param extras the extra cells by column, given the component's index from 0; the fit's details
   *     fill extra columns too
   */
  public void add(
      GroupKey group,
      String variable,
      Recipe recipe,
      Fit fit,
      SampleSummary evidence,
      IntFunction<Map<String, ?>> extras) {
    Map<String, Object> cells = new HashMap<>(fit.details());
    // A detail that has a parameter's name must not make a failed fit look like a model.
    cells.keySet().removeIf(ModelColumns::isReserved);
    cells.put(ModelColumns.VARIABLE, variable);
    cells.put(ModelColumns.FAMILY, recipe.family().spelling());
    cells.put(ModelColumns.METHOD, recipe.method());
    cells.put(ModelColumns.N, evidence.n());
    cells.put(ModelColumns.N_EXCLUDED, evidence.excluded());
    double logLikelihood = evidence.logLikelihood();
    if (Double.isFinite(logLikelihood)) {
      cells.put(ModelColumns.LOG_LIKELIHOOD, logLikelihood);
      cells.put(ModelColumns.AIC, 2 * fit.parameters() - 2 * logLikelihood);
      cells.put(ModelColumns.BIC, Math.log(evidence.n()) * fit.parameters() - 2 * logLikelihood);
    }
    cells.put(ModelColumns.STATUS, fit.status());
    cells.put(ModelColumns.SAMPLE_MEAN, evidence.mean());
    cells.put(ModelColumns.SAMPLE_SD, evidence.sd());
    cells.put(ModelColumns.FIT_SETTINGS, recipe.text());
    if (fit.model().isPresent()) {
      addComponents(group, fit.model().get(), cells, extras);
    } else {
      cells.putAll(extras.apply(0));
      addRow(group, cells);
    }
  }

  /** Adds a model that was not fitted to data here, such as a published one. */
  public void addGiven(
      GroupKey group, String variable, String method, Mixture model, Map<String, ?> extras) {
    Map<String, Object> cells =
        Map.of(
            ModelColumns.VARIABLE,
            variable,
            ModelColumns.METHOD,
            method,
            ModelColumns.STATUS,
            Fit.OK);
    addComponents(group, model, cells, component -> extras);
  }

  public Table build() {
    return table.build();
  }

  private void addComponents(
      GroupKey group,
      Mixture model,
      Map<String, Object> common,
      IntFunction<Map<String, ?>> extras) {
    for (int c = 0; c < model.components().size(); c++) {
      Component component = model.components().get(c);
      Parametric part = component.distribution();
      Map<String, Object> cells = new HashMap<>(common);
      cells.put(ModelColumns.FAMILY, part.family().spelling());
      cells.put(ModelColumns.COMPONENT, c + 1);
      cells.put(ModelColumns.WEIGHT, component.weight());
      cells.put(Parameter.MEAN.column(), part.mean());
      cells.put(Parameter.SD.column(), part.sd());
      double[] values = part.parameters();
      for (int p = 0; p < values.length; p++) {
        String column = part.family().parameters().get(p).column();
        if (!schema.has(column)) {
          throw new IllegalArgumentException("The table was not made for " + part.family());
        }
        cells.put(column, values[p]);
      }
      cells.putAll(extras.apply(c));
      addRow(group, cells);
    }
  }

  private void addRow(GroupKey group, Map<String, Object> cells) {
    table.addFor(group, names.stream().map(cells::get).toArray());
  }
}
