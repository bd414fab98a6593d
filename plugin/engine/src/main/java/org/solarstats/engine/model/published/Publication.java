package org.solarstats.engine.model.published;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.solarstats.engine.distribution.Family;
import org.solarstats.engine.distribution.Mixture;
import org.solarstats.engine.model.CoefficientTable;
import org.solarstats.engine.model.ModelColumns;
import org.solarstats.engine.model.ModelWriter;
import org.solarstats.engine.model.Predictor;
import org.solarstats.engine.model.Term;
import org.solarstats.engine.table.Field;
import org.solarstats.engine.table.GroupKey;
import org.solarstats.engine.table.Schema;
import org.solarstats.engine.table.Table;
import org.solarstats.engine.table.TableBuilder;

/**
 * Lays out a paper's numbers. The station is in the column {@code model}, which is no group, so
 * that the table meets any other station's data.
 */
record Publication(String citation) {
  private static final String METHOD = "published";
  private static final Field STATION = Field.text(ModelColumns.MODEL);
  private static final Field NOTE = Field.text("note");
  private static final Field CITATION = Field.text("citation");

  /** A distribution; its group is a month or an air mass, if the table has a group column. */
  record Model(String station, double group, String variable, Mixture model, String note) {}

  /** target = intercept + slope × term. */
  record Line(String station, double intercept, double slope, double r2, String note) {}

  Table models(List<Field> group, List<Family> families, List<Model> models) {
    ModelWriter writer = new ModelWriter(group, families, List.of(STATION, NOTE, CITATION));
    Schema keys = Schema.of(group);
    for (Model model : models) {
      GroupKey key =
          group.isEmpty()
              ? GroupKey.ALL
              : GroupKey.of(new TableBuilder(keys).add(model.group()).build(), keys.names(), 0);
      writer.addGiven(
          key,
          model.variable(),
          METHOD,
          model.model(),
          Map.of(
              STATION.name(),
              model.station(),
              NOTE.name(),
              model.note(),
              CITATION.name(),
              citation));
    }
    return stationFirst(writer.build());
  }

  /** Also drops the columns that only a fit to data fills. */
  private static Table stationFirst(Table table) {
    List<String> filled = new ArrayList<>();
    for (String name : table.schema().names()) {
      if (IntStream.range(0, table.size()).anyMatch(row -> !table.column(name).isMissing(row))) {
        filled.add(name.equals(STATION.name()) ? 0 : filled.size(), name);
      }
    }
    return new Table(
        table.schema().select(filled), filled.stream().map(table::column).toList(), table.size());
  }

  Table lines(String target, Predictor predictor, List<Line> lines) {
    TableBuilder table =
        new TableBuilder(
            Schema.of(
                STATION,
                Field.text(CoefficientTable.TERM),
                Field.number(CoefficientTable.ESTIMATE),
                Field.text(CoefficientTable.TARGET),
                Field.number("r2"),
                NOTE,
                CITATION));
    for (Line line : lines) {
      for (Term term : List.of(Term.INTERCEPT, Term.of(predictor, 1))) {
        double estimate = term.equals(Term.INTERCEPT) ? line.intercept() : line.slope();
        table.add(
            line.station(), term.spelling(), estimate, target, line.r2(), line.note(), citation);
      }
    }
    return table.build();
  }
}
