package org.solarstats.engine.report.analysis;

import java.time.LocalDate;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.solarstats.engine.quality.QualityFlag;
import org.solarstats.engine.report.page.ResultRow;
import org.solarstats.engine.report.page.StepCall;
import org.solarstats.engine.run.Monitor;
import org.solarstats.engine.sun.Millis;
import org.solarstats.engine.table.Column;
import org.solarstats.engine.table.Names;
import org.solarstats.engine.table.Rows;
import org.solarstats.engine.table.Table;
import org.solarstats.engine.table.TimeColumn;
import org.solarstats.engine.text.NumberText;

/** Whether the failed rows that the analyses use are common, or move a calendar month's index. */
final class FailedRowEffect {
  private static final String VERDICT = "quality";

  /** The share of a station's daytime rows from which failures are common. */
  private static final double COMMON = 0.1;

  /** A change of an index that would change what a reader concludes. */
  private static final double LARGE_CHANGE = 0.03;

  private static final int MOST_STATIONS = 3;

  /** A ratio of sums, over all the rows that are used and over those that did not fail. */
  private static final class Ratio {
    private double numerator;
    private double denominator;
    private double passedNumerator;
    private double passedDenominator;

    void add(double above, double below, boolean failed) {
      if (!Double.isNaN(above + below)) {
        numerator += above;
        denominator += below;
        passedNumerator += failed ? 0 : above;
        passedDenominator += failed ? 0 : below;
      }
    }

    double ofAll() {
      return numerator / denominator;
    }

    double ofPassed() {
      return passedNumerator / passedDenominator;
    }

    /** Infinite if every row failed. */
    double change() {
      if (denominator <= 0) {
        return 0;
      }
      return passedDenominator > 0 ? Math.abs(ofPassed() - ofAll()) : Double.POSITIVE_INFINITY;
    }
  }

  private record Index(String name, Month month, Ratio ratio) {}

  private static final class Station {
    private final Map<Month, Ratio> clearness = new EnumMap<>(Month.class);
    private final Map<Month, Ratio> diffuse = new EnumMap<>(Month.class);
    private long rows;
    private long failed;

    Optional<Index> mostMoved() {
      return Stream.concat(
              indices("clearness index", clearness), indices("diffuse fraction", diffuse))
          .filter(index -> index.ratio().change() >= LARGE_CHANGE)
          .max(Comparator.comparingDouble(index -> index.ratio().change()));
    }

    private static Stream<Index> indices(String name, Map<Month, Ratio> months) {
      return months.entrySet().stream()
          .map(each -> new Index(name, each.getKey(), each.getValue()));
    }
  }

  private final Map<String, Station> stations = new HashMap<>();
  private final boolean leavesOut;

  private FailedRowEffect(boolean leavesOut) {
    this.leavesOut = leavesOut;
  }

  /**
   * One warning for each of the first stations that need one.
   *
   * @param flagged the first table of the quality check
   * @param summary its second
   * @param leavesOut whether the analyses leave out the faulty readings
   */
  static List<String> warnings(
      DerivedSeries flagged,
      List<ResultRow> summary,
      Function<String, StepCall> calls,
      boolean leavesOut,
      Monitor monitor) {
    List<ResultRow> byDay =
        summary.stream().filter(row -> row.text("test").equals(QualityControl.BY_DAY)).toList();
    if (byDay.stream().allMatch(row -> row.number("n_fail") == 0)) {
      return List.of();
    }
    FailedRowEffect effect = new FailedRowEffect(leavesOut);
    Rows rows = flagged.then(calls.apply("sun").with("clear-sky", "none"), monitor).rows();
    rows.scan(
        Stream.of(
                Names.STATION,
                Names.TIME,
                Names.G0,
                Names.GHI,
                Names.DHI,
                VERDICT,
                QualityScreening.MARKS)
            .filter(rows.schema()::has)
            .toList(),
        effect::add);
    List<String> warnings = new ArrayList<>();
    effect.stations.entrySet().stream()
        .sorted(Map.Entry.comparingByKey())
        .forEach(
            station ->
                warning(station.getValue())
                    .map(
                        text ->
                            byDay.size() > 1 ? "Station " + station.getKey() + ": " + text : text)
                    .ifPresent(warnings::add));
    if (warnings.size() > MOST_STATIONS) {
      int others = warnings.size() - MOST_STATIONS;
      warnings.subList(MOST_STATIONS, warnings.size()).clear();
      warnings.add(
          "Failed rows are also common, or change a result, at %s."
              .formatted(NumberText.counted(others, "more station")));
    }
    return warnings;
  }

  private void add(Table batch) {
    Column names = batch.column(Names.STATION);
    Column verdicts = batch.column(VERDICT);
    Column marks = batch.column(QualityScreening.MARKS);
    TimeColumn times = batch.times(Names.TIME);
    double[] g0 = batch.numbers(Names.G0);
    for (int row = 0; row < g0.length; row++) {
      String verdict = verdicts.text(row);

      double ghi = reading(batch, Names.GHI, row);
      // A row that fails for a reading that is left out does no more harm.
      if (!(g0[row] > 0)
          || verdict.equals(QualityFlag.NOT_TESTABLE.text())
          || (leavesOut && !marks.text(row).equals("none"))) {
        continue;
      }
      boolean failed = verdict.equals(QualityFlag.FAIL.text());
      Station station = stations.computeIfAbsent(names.text(row), name -> new Station());
      Month month =
          LocalDate.ofEpochDay(Math.floorDiv(times.clockMillis(row), Millis.DAY)).getMonth();
      station.rows++;
      station.failed += failed ? 1 : 0;
      station.clearness.computeIfAbsent(month, m -> new Ratio()).add(ghi, g0[row], failed);
      station
          .diffuse
          .computeIfAbsent(month, m -> new Ratio())
          .add(reading(batch, Names.DHI, row), ghi, failed);
    }
  }

  private static double reading(Table batch, String column, int row) {
    return batch.schema().has(column) ? batch.numbers(column)[row] : Double.NaN;
  }

  private static Optional<String> warning(Station station) {
    double share = (double) station.failed / station.rows;
    Optional<Index> moved = station.mostMoved();
    if (share < COMMON && moved.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        "The analyses include %s that failed a quality test (%s of the daytime rows). %s The section on the quality check shows which tests failed, and how to leave out these rows."
            .formatted(
                NumberText.counted((double) station.failed, "daytime row"),
                NumberText.percent(share),
                moved
                    .map(FailedRowEffect::describe)
                    .orElse(
                        "They hardly change the monthly means, but may distort the distributions.")));
  }

  private static String describe(Index index) {
    String month = index.month().getDisplayName(TextStyle.FULL, Locale.ENGLISH);
    return Double.isInfinite(index.ratio().change())
        ? "Without them, %s would have no %s.".formatted(month, index.name())
        : "Without them, the %s of %s would be %s instead of %s."
            .formatted(
                index.name(),
                month,
                NumberText.index(index.ratio().ofPassed()),
                NumberText.index(index.ratio().ofAll()));
  }
}
