package org.solarstats.cli.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.solarstats.engine.goodness.Verdict;

/** The results of Goodness-of-Fit, as every section shows them. */
final class Verdicts {
  static final String ERROR = "max_error";

  private Verdicts() {}

  /** A table with these cells before the statistics. */
  static void show(Section section, String caption, List<Row> tests, Cell... first) {
    List<Cell> cells = new ArrayList<>(List.of(first));
    cells.add(Cell.count("n", "n"));
    cells.add(Cell.count("Effective n", "n_effective"));
    cells.add(
        Cell.interval(
            "Largest error (95 % interval)",
            ERROR,
            ERROR + "_ci_lower",
            ERROR + "_ci_upper",
            error -> Rounded.decimals(100 * error, 1)));
    cells.add(Cell.number("p", "cvm_p", Rounded::pValue));
    cells.add(Cell.words("Verdict", row -> row.text("verdict")));
    cells.add(Cell.status());
    section.table(
        caption
            + detected(tests)
            + " The largest error in any probability is in percentage points, and more than 5 is"
            + " taken to matter. The effective n is the number of independent values that would"
            + " tell as much, and p is that of the Cramér-von Mises test.",
        tests,
        cells.toArray(Cell[]::new));
  }

  private static String detected(List<Row> all) {
    List<Row> tests = Sentences.having("cvm_p", all);
    long count = tests.stream().filter(test -> test.number("cvm_p") <= 0.05).count();
    return tests.isEmpty()
        ? ""
        : " At the 5 %% level, the data differ from the model in %s of %s."
            .formatted(count, Rounded.counted(tests.size(), "test"));
  }

  /** How far a model, such as "One Beta", is off in its groups, such as "months". */
  static String sentence(List<Row> all, String model, String groups) {
    List<Row> tests = judged(all);
    if (tests.isEmpty()) {
      return "No model could be tested.";
    } else if (tests.size() == 1) {
      String verdict = tests.get(0).text("verdict");
      return "%s misses a probability by up to %s percentage points%s."
          .formatted(model, points(tests.get(0)), verdict.isEmpty() ? "" : ": " + verdict);
    }
    String error =
        "%s misses a probability by up to %s percentage points."
            .formatted(model, points(Collections.max(tests, Row.by(ERROR))));
    List<String> verdicts = new ArrayList<>();
    add(verdicts, "matters in ", count(tests, Verdict.MATTERS));
    add(verdicts, "probably matters in ", count(tests, Verdict.PROBABLY_MATTERS));
    add(verdicts, "is perhaps too small to matter in ", count(tests, Verdict.PERHAPS_SMALL));
    add(verdicts, "is too small to matter in ", count(tests, Verdict.SMALL));
    add(
        verdicts,
        "cannot be told from chance in ",
        count(tests, Verdict.UNDETECTED) + count(tests, Verdict.GOOD));
    return verdicts.isEmpty()
        ? error
        : "%s Of the %s %s tested, the error %s."
            .formatted(error, tests.size(), groups, Sentences.list(verdicts));
  }

  private static void add(List<String> verdicts, String verdict, long count) {
    if (count > 0) {
      verdicts.add(verdict + count);
    }
  }

  /**
   * The tests with a verdict, if there are any: a handful of values has a large error by chance.
   */
  static List<Row> judged(List<Row> tests) {
    List<Row> judged = tests.stream().filter(test -> !test.text("verdict").isEmpty()).toList();
    return judged.isEmpty() ? Sentences.having(ERROR, tests) : judged;
  }

  static String points(Row test) {
    return Rounded.decimals(100 * test.number(ERROR), 1);
  }

  /** Where the model is furthest from the data, for a figure's caption. */
  static String worst(List<Row> tests, String column) {
    return Sentences.forEachStation(
        tests,
        own ->
            judged(own).stream()
                .max(Row.by(ERROR))
                .map(
                    row ->
                        "The fit is furthest from the data in the panel “%s”, by %s percentage points of probability."
                            .formatted(row.title(column), points(row)))
                .orElse("No model could be tested."));
  }

  private static long count(List<Row> tests, Verdict verdict) {
    return tests.stream().filter(test -> test.text("verdict").equals(verdict.phrase())).count();
  }
}
