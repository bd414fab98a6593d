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
            "Largest error, points (95 % interval)",
            ERROR,
            ERROR + "_ci_lower",
            ERROR + "_ci_upper",
            error -> Rounded.decimals(100 * error, 1)));
    cells.add(Cell.number("p (KS)", "ks_p", Rounded::pValue));
    cells.add(Cell.words("Verdict", row -> row.text("verdict")));
    cells.add(Cell.status());
    section.table(
        caption
            + " The largest error in any probability is in percentage points, and more than 5 is"
            + " taken to matter. The effective n is the number of independent values that would"
            + " tell as much.",
        tests,
        cells.toArray(Cell[]::new));
  }

  /** How far a model, such as "One Beta", is off in its groups, such as "months". */
  static String sentence(List<Row> all, String model, String groups) {
    List<Row> tests = Sentences.having(ERROR, all);
    if (tests.isEmpty()) {
      return "No model could be tested.";
    } else if (tests.size() == 1) {
      String verdict = tests.get(0).text("verdict");
      return "%s misses a probability by up to %s percentage points%s."
          .formatted(model, points(tests.get(0)), verdict.isEmpty() ? "" : ": " + verdict);
    }
    long matters = count(tests, Verdict.MATTERS) + count(tests, Verdict.PROBABLY_MATTERS);
    long unsettled =
        count(tests, Verdict.UNDETECTED)
            + tests.stream().filter(t -> t.text("verdict").isEmpty()).count();
    return "%s misses a probability by up to %s percentage points, and by enough to matter, surely or probably, in %s of the %s %s%s."
        .formatted(
            model,
            points(Collections.max(tests, Row.by(ERROR))),
            matters == 0 ? "none" : matters == tests.size() ? "all" : matters,
            tests.size(),
            groups,
            unsettled == 0 ? "" : "; in " + unsettled + " the record is too short to tell");
  }

  static String points(Row test) {
    return Rounded.decimals(100 * test.number(ERROR), 1);
  }

  /** Where the model is furthest from the data, for a figure's caption. */
  static String worst(List<Row> tests, String column) {
    return Sentences.forEachStation(
        tests,
        own ->
            Sentences.having(ERROR, own).stream()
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
