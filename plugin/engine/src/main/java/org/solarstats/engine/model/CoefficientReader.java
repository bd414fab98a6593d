package org.solarstats.engine.model;

import static org.solarstats.engine.model.CoefficientTable.ESTIMATE;
import static org.solarstats.engine.model.CoefficientTable.PREDICTOR_MAX;
import static org.solarstats.engine.model.CoefficientTable.PREDICTOR_MIN;
import static org.solarstats.engine.model.CoefficientTable.STATUS;
import static org.solarstats.engine.model.CoefficientTable.TARGET;
import static org.solarstats.engine.model.CoefficientTable.TERM;
import static org.solarstats.engine.model.ModelColumns.MODEL;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.solarstats.engine.fit.Fit;
import org.solarstats.engine.model.Coefficients.Range;
import org.solarstats.engine.run.InputException;
import org.solarstats.engine.table.Column;
import org.solarstats.engine.table.GroupKey;
import org.solarstats.engine.table.Names;
import org.solarstats.engine.table.Schema;
import org.solarstats.engine.table.Table;

/** Reads a coefficient table, whether the Regression Model wrote it or someone typed it in. */
public final class CoefficientReader {
  private static final Set<String> NO_GROUPS =
      Set.of(MODEL, TARGET, ESTIMATE, PREDICTOR_MIN, PREDICTOR_MAX, STATUS, "citation", "note");
  private static final Set<String> USUAL_GROUPS =
      Set.of(Names.STATION, Names.MONTH, Names.AIR_MASS_CLASS);

  private final Table table;
  private final Map<String, Column> columns = new HashMap<>();

  private CoefficientReader(Table table) {
    this.table = table;
    table
        .schema()
        .names()
        .forEach(name -> columns.put(ModelColumns.normal(name), table.column(name)));
  }

  public static boolean recognises(Schema schema) {
    return schema.names().stream()
        .map(ModelColumns::normal)
        .toList()
        .containsAll(List.of(TERM, ESTIMATE));
  }

  /** The columns before {@code term} that have no other meaning, and the usual groups anywhere. */
  public static List<String> groupColumns(Schema schema) {
    List<String> headings = schema.names().stream().map(ModelColumns::normal).toList();
    int term = headings.indexOf(TERM);
    return IntStream.range(0, headings.size())
        .filter(
            c ->
                c < term
                    ? !NO_GROUPS.contains(headings.get(c))
                    : USUAL_GROUPS.contains(headings.get(c)))
        .mapToObj(schema.names()::get)
        .toList();
  }

  /** The selected equations, by the given group columns. A table without a target predicts kt. */
  public static CoefficientTable read(Table table, List<String> by, ModelSelector selection) {
    return new CoefficientReader(table).read(by, selection);
  }

  private CoefficientTable read(List<String> by, ModelSelector selection) {
    List<Integer> filled =
        IntStream.range(0, table.size())
            .filter(row -> table.columns().stream().anyMatch(column -> !column.isMissing(row)))
            .boxed()
            .toList();
    List<Integer> rows = selection.among(filled, this::text);
    List<String> targets =
        rows.stream().map(row -> text(row, TARGET)).filter(t -> !t.isEmpty()).toList();
    ModelSelector.requireOne(TARGET, targets, "the data");

    Map<GroupKey, List<Integer>> rowsByGroup = new LinkedHashMap<>();
    for (int row : rows) {
      for (String column : by) {
        if (table.column(column).isMissing(row)) {
          throw refusal(row, column, "the cell is empty. Enter the group in each of its rows");
        }
      }
      rowsByGroup.computeIfAbsent(GroupKey.of(table, by, row), key -> new ArrayList<>()).add(row);
    }
    Map<GroupKey, Coefficients> groups = new HashMap<>();
    rowsByGroup.forEach(
        (group, own) -> {
          ModelSelector.requireOne(
              MODEL, own.stream().map(row -> text(row, MODEL)).toList(), group.toString());
          if (!own.stream().allMatch(this::isUnfitted)) {
            groups.put(group, coefficients(own));
          }
        });
    return new CoefficientTable(by, targets.isEmpty() ? Names.KT : targets.get(0), groups);
  }

  private boolean isUnfitted(int row) {
    String status = text(row, STATUS);
    return text(row, ESTIMATE).isEmpty() && !status.isEmpty() && !status.equalsIgnoreCase(Fit.OK);
  }

  private Coefficients coefficients(List<Integer> rows) {
    Map<String, Integer> rowOfTerm = new LinkedHashMap<>();
    for (int row : rows) {
      String term = text(row, TERM);
      if (term.isEmpty()) {
        throw refusal(
            row,
            TERM,
            "the cell is empty. Enter 'intercept', or the name of a column such as t_max");
      }
      if (rowOfTerm.put(Term.spelled(term).spelling(), row) != null) {
        throw refusal(
            row,
            TERM,
            ("'%s' occurs twice in one equation. Remove one of the rows, or distinguish "
                    + "the equations with a column 'model' or with group columns to the left of "
                    + "'term'")
                .formatted(term));
      }
    }
    Equation equation = equation(rowOfTerm);
    List<Integer> ordered = equation.coefficientNames().stream().map(rowOfTerm::get).toList();
    List<Range> ranges = new ArrayList<>();
    for (Predictor predictor : equation.predictors()) {
      int term =
          equation.terms().stream()
              .map(t -> t.predictor().orElse(null))
              .toList()
              .indexOf(predictor);
      int row = ordered.get(term);
      ranges.add(new Range(number(row, PREDICTOR_MIN), number(row, PREDICTOR_MAX)));
    }
    return new Coefficients(
        equation, ordered.stream().mapToDouble(this::estimate).toArray(), ranges);
  }

  private Equation equation(Map<String, Integer> rowOfTerm) {
    List<String> names = Equation.BRISTOW_CAMPBELL.coefficientNames();
    if (rowOfTerm.keySet().equals(Set.copyOf(names))) {
      return Equation.BRISTOW_CAMPBELL;
    }
    rowOfTerm.forEach(
        (term, row) -> {
          if (names.contains(term)) {
            throw refusal(
                row,
                TERM,
                "this equation needs the terms %s and no others"
                    .formatted(String.join(", ", names)));
          }
        });
    return Equation.linear(rowOfTerm.keySet().stream().map(Term::spelled).toList());
  }

  private double estimate(int row) {
    double value = number(row, ESTIMATE);
    if (!Double.isFinite(value)) {
      throw refusal(row, ESTIMATE, "there is no value. Enter the coefficient, or remove the row");
    }
    return value;
  }

  private double number(int row, String column) {
    String text = text(row, column);
    try {
      return text.isEmpty() ? Double.NaN : new BigDecimal(text.replace('−', '-')).doubleValue();
    } catch (NumberFormatException e) {
      throw refusal(row, column, "'" + text + "' is not a number. Write it with a decimal point");
    }
  }

  private String text(int row, String column) {
    Column cells = columns.get(column);
    return cells == null ? "" : cells.text(row).strip();
  }

  private static InputException refusal(int row, String column, String cause) {
    return new InputException(
        "In the coefficient table, row %s, column '%s': %s.".formatted(row + 1, column, cause));
  }
}
