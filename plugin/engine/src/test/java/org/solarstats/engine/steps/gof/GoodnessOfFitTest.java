package org.solarstats.engine.steps.gof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.solarstats.engine.steps.SyntheticIndices.first;
import static org.solarstats.engine.steps.SyntheticIndices.firstText;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.ArraySampler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.solarstats.engine.RealStation;
import org.solarstats.engine.Run;
import org.solarstats.engine.Tables;
import org.solarstats.engine.distribution.Beta;
import org.solarstats.engine.distribution.RandomStreams;
import org.solarstats.engine.figure.Figure;
import org.solarstats.engine.figure.Layer;
import org.solarstats.engine.goodness.Synthetic;
import org.solarstats.engine.run.FileAccess;
import org.solarstats.engine.run.Monitor;
import org.solarstats.engine.step.Outcome;
import org.solarstats.engine.step.Step;
import org.solarstats.engine.steps.SyntheticIndices;
import org.solarstats.engine.table.Table;

/** What the test concludes. */
class GoodnessOfFitTest {
  private static final Table TRUTH = Tables.csv("family,alpha,beta\nbeta,4,3");
  private static final Table MONTH = SyntheticIndices.hourly(31);

  private static Run gof() {
    return Run.step("gof").with("resamples", 199);
  }

  private static Table beta(Table data) {
    return Run.step("beta").with("confidence", "none").on(data).table();
  }

  /**
   * At n = 100 a distance of 0.10 from a fitted Beta has p = 0.0195, by 40,000 refits in NumPy. The
   * textbook's p, for a model that is known beforehand, is 0.25.
   */
  @Test
  void aDistanceOfATenthAfterFittingHasAPValueOfTwoPerCent() {
    Table data =
        IntStream.range(0, 2000)
            .mapToObj(
                seed ->
                    Tables.of(
                        "kt", Synthetic.values(Synthetic.BETA, Synthetic.scores(100, 0, seed))))
            .filter(
                table ->
                    Math.abs(
                            first(
                                    Run.step("gof")
                                        .with("resamples", 0)
                                        .on(table, beta(table))
                                        .table(),
                                    "ks")
                                - 0.1)
                        < 0.001)
            .findFirst()
            .orElseThrow();
    Run independent = Run.step("gof").with("dependence", "none").with("resamples", 4999);
    assertThat(first(independent.on(data, beta(data)).table(), "ks_p"))
        .isCloseTo(0.0195, within(0.007));
    assertThat(first(Run.step("gof").on(data, beta(data)).table(), "ks_p"))
        .isCloseTo(0.0195, within(0.015));
    assertThat(first(independent.with("refit", "never").on(data, beta(data)).table(), "ks_p"))
        .isCloseTo(0.25, within(0.025));
  }

  @Test
  void aModelIsRefittedOnlyOnItsOwnData() {
    Table model = beta(MONTH);
    assertThat(firstText(gof().on(MONTH, model).table(), "refitted")).isEqualTo("yes");
    assertThat(firstText(gof().on(SyntheticIndices.hourly(32), model).table(), "refitted"))
        .isEqualTo("no");
    assertThat(firstText(gof().on(MONTH, TRUTH).table(), "refitted")).isEqualTo("no");
    assertThat(firstText(gof().with("refit", "always").on(MONTH, TRUTH).table(), "refitted"))
        .isEqualTo("yes");
    assertThat(firstText(gof().with("refit", "never").on(MONTH, model).table(), "status"))
        .startsWith("p-values too large");
  }

  @ParameterizedTest
  @ValueSource(strings = {"mle", "moments", "binned-moments"})
  void aFitTypedInToFourDigitsIsRecognised(String method) {
    Table model = Run.step("beta").with("method", method).on(MONTH).table();
    Table typed =
        Tables.csv(
            "family,alpha,beta\nbeta,%s,%s"
                .formatted(
                    Math.rint(first(model, "alpha") * 1e3) / 1e3,
                    Math.rint(first(model, "beta") * 1e3) / 1e3));
    assertThat(firstText(gof().on(MONTH, typed).table(), "refitted")).isEqualTo("yes");
  }

  @Test
  void aFitToTheFirstPeriodIsTestedAsItStandsOnTheLast() {
    Table record = SyntheticIndices.hourly(80);
    Table model = Run.step("beta").with("period", "first").on(record).table();
    Table found = gof().with("period", "last").on(record, model).table();
    assertThat(firstText(found, "refitted")).isEqualTo("no");
    assertThat(first(found, "n") + first(model, "n")).isEqualTo(960);
    assertThat(firstText(gof().with("period", "first").on(record, model).table(), "refitted"))
        .isEqualTo("yes");
  }

  /** Beta(4.1, 3) is at most 0.013 from Beta(4, 3), and Beta(6, 3) 0.22. */
  @Test
  void aLongRecordTellsDetectableFromImportant() {
    Table data =
        Tables.of("kt", Synthetic.values(new Beta(4, 3), Synthetic.scores(100_000, 0.5, 1)));
    Table found =
        gof()
            .on(data, Tables.csv("model,family,alpha,beta\na,beta,4.1,3\nb,beta,6,3\nc,beta,4,3"))
            .table();
    assertThat(found.texts("verdict"))
        .containsExactly(
            "detectably different, but too little to matter",
            "different enough to matter",
            "no detectable difference, and close enough");
    assertThat(found.numbers("rank")).containsExactly(2, 3, 1);
    assertThat(found.numbers("mean_error")[1]).isCloseTo(6 / 9.0 - 4 / 7.0, within(0.003));
  }

  @Test
  void theIntervalOfAClearlyRejectedFitLeavesOutZero() {
    double[] kt = Synthetic.values(Synthetic.TWO_PEAKS, Synthetic.scores(372, 0.8, 1));
    Table data = Tables.of("kt", kt);
    Table found = gof().on(data, beta(data)).table();
    assertThat(first(found, "ks_p")).isLessThan(0.02);
    assertThat(first(found, "max_error_ci_lower"))
        .isStrictlyBetween(0.0, first(found, "max_error"));
  }

  @Test
  void aShortRecordIsNotTakenAsProofOfAFit() {
    Table found = gof().on(MONTH, TRUTH).table();
    assertThat(firstText(found, "verdict"))
        .isEqualTo("no detectable difference, but not shown to be close");
    assertThat(firstText(found, "explanation"))
        .contains("too short to show that the error is within the tolerance");
    assertThat(firstText(found, "dependence")).isEqualTo("days");
  }

  /**
   * Half of the variance is an AR(1) of 31 days at 0.3, and half one of 12 hours at 0.7, so a month
   * is worth 1/(0.5 × 1.82/31 + 0.5 × 4.39/372) = 28.4 values. One month's estimate is rough.
   */
  @Test
  void aMonthOfHoursIsWorthAboutAsManyValuesAsItHasDays() {
    double[] sizes = new double[101];
    for (int seed = 0; seed < sizes.length; seed++) {
      double[] kt = Synthetic.values(Synthetic.BETA, Synthetic.dayScores(31, 0.7, 0.3, seed));
      Table month = SyntheticIndices.withTimes(Tables.of("kt", kt), Synthetic.dayTimes(31));
      sizes[seed] = first(gof().with("resamples", 19).on(month, TRUTH).table(), "n_effective");
    }
    Arrays.sort(sizes);
    assertThat(sizes[50]).isBetween(28.4 / 1.5, 28.4 * 1.5);
  }

  @Test
  void valuesThatAFitLeftOutCountAgainstIt() {
    Table data =
        Tables.of("kt", Synthetic.values(Synthetic.WITH_MASSES, Synthetic.scores(400, 0, 1)));
    double onBounds = Arrays.stream(data.numbers("kt")).map(x -> x == 0 || x == 1 ? 1 : 0).sum();
    Run.Done without = gof().on(data, beta(data));
    assertThat(first(without.table(), "n_outside")).isEqualTo(onBounds);
    assertThat(first(without.table(), "n")).isEqualTo(400 - onBounds);
    assertThat(first(without.table(), "cvm_p")).isGreaterThan(0.05);
    assertThat(first(without.table(), "max_error")).isGreaterThan(0.25);
    assertThat(firstText(without.table(), "verdict")).isEqualTo("different enough to matter");
    assertThat(without.warnings()).anyMatch(warning -> warning.contains("n_outside"));

    Table with = gof().on(data, Run.step("beta").with("ends", "mass").on(data).table()).table();
    assertThat(first(with, "n_outside")).isZero();
    assertThat(first(with, "max_error")).isLessThan(0.04);
    assertThat(firstText(with, "verdict")).startsWith("no detectable difference");
  }

  @Test
  void aModelFromElsewhereIsTestedOnAllValues() {
    double[] kt = MONTH.numbers("kt").clone();
    kt[5] = 1020;
    Table found =
        gof()
            .on(SyntheticIndices.withTimes(Tables.of("kt", kt), Synthetic.dayTimes(31)), TRUTH)
            .table();
    assertThat(first(found, "n")).isEqualTo(372);
    assertThat(first(found, "n_outside")).isEqualTo(1);
    assertThat(first(found, "ad")).isInfinite();
    kt[5] = 1;
    assertThat(first(found, "mean_error"))
        .isCloseTo(4 / 7.0 - Arrays.stream(kt).average().orElseThrow(), within(1e-12));
    assertThat(firstText(found, "verdict"))
        .isEqualTo("no detectable difference, but not shown to be close");
  }

  @Test
  void roundingIsNoEvidenceAgainstAModel() {
    double[] kt = Synthetic.values(Synthetic.BETA, Synthetic.scores(5000, 0, 1));
    Table data = Tables.of("kt", Arrays.stream(kt).map(x -> Math.rint(10 * x) / 10).toArray());
    Table found = gof().on(data, TRUTH).table();
    assertThat(first(found, "rounding")).isCloseTo(0.1, within(1e-12));
    assertThat(firstText(found, "verdict")).isEqualTo("no detectable difference, and close enough");
    assertThat(firstText(gof().with("rounding", 0).on(data, TRUTH).table(), "verdict"))
        .isEqualTo("different enough to matter");
  }

  @Test
  void resultsDependOnTheSeedButNotOnThreadsOrTheOrderOfRows() {
    Table model = beta(MONTH);
    Table shuffled =
        MONTH.take(ArraySampler.shuffle(RandomStreams.of(1), IntStream.range(0, 372).toArray()));
    List<String> cells = SyntheticIndices.cells(gof().onThreads(1).on(MONTH, model).table());
    assertThat(SyntheticIndices.cells(gof().onThreads(5).on(shuffled, model).table()))
        .isEqualTo(cells);
    assertThat(SyntheticIndices.cells(gof().with("seed", 2).on(MONTH, model).table()))
        .isNotEqualTo(cells);
  }

  @Test
  void lostOrIgnoredDependenceIsReported() {
    assertThat(gof().with("dependence", "none").on(MONTH, TRUTH).warnings())
        .anyMatch(warning -> warning.contains("treated as independent"));
    Table sorted = Tables.of("kt", Arrays.stream(MONTH.numbers("kt")).sorted().toArray());
    assertThat(firstText(gof().on(sorted, TRUTH).table(), "status")).contains("sorted by value");
    assertThat(gof().with("time-column", "none").on(MONTH, TRUTH).warnings())
        .anyMatch(warning -> warning.contains("no time column"));
  }

  @Test
  void aLongSeriesWithNoTimeColumnGetsTheWarningToo() {
    assertThat(gof().with("time-column", "none").on(SyntheticIndices.hourly(60), TRUTH).warnings())
        .anyMatch(warning -> warning.contains("no time column"));
    Table independent =
        Tables.of("kt", Synthetic.values(Synthetic.BETA, Synthetic.scores(720, 0, 1)));
    assertThat(gof().on(independent, TRUTH).warnings()).isEmpty();
  }

  @Test
  void correlatedErrorsThatAreTakenAsIndependentAreReported() {
    Table predicted = SyntheticIndices.with(MONTH, "predicted", new double[MONTH.size()]);
    Run compare = Run.step("gof").with("column", "kt").with("predicted", "predicted");
    assertThat(compare.on(predicted).warnings()).isEmpty();
    assertThat(compare.with("dependence", "none").on(predicted).warnings())
        .anyMatch(warning -> warning.contains("treated as independent"));
  }

  /** Expected from the variance of the 40 years' sums of normal scores, by NumPy. */
  @Test
  void theEffectiveSizesAtDeBiltAreThoseThatItsYearsShow() {
    double[] byYears = {832, 389, 342, 309, 345, 382, 307, 552, 440, 659, 753, 612};
    Table days =
        Run.step("index").on(Run.step("sun").on(RealStation.DE_BILT.read()).table()).table();
    double[] found =
        gof()
            .with("by", "month")
            .with("resamples", 0)
            .on(days, TRUTH)
            .table()
            .numbers("n_effective");
    for (int month = 0; month < 12; month++) {
      assertThat(found[month] / byYears[month]).isBetween(1 / 1.5, 1.5);
    }
  }

  @Test
  void aFrequencyTableGivesTheResultsOfItsRows() {
    Table counts = Tables.csv("kt,rows\n0.25,3\n0.35,9\n0.45,0\n0.55,14\n0.65,12\n0.75,7\n0.85,2");
    Table rows =
        counts.take(
            IntStream.range(0, 7)
                .flatMap(i -> IntStream.generate(() -> i).limit((long) counts.numbers("rows")[i]))
                .toArray());
    Table model = beta(rows);
    Table expected = gof().with("dependence", "none").on(rows, model).table();
    assertThat(
            SyntheticIndices.cells(
                gof()
                    .with("count-column", "rows")
                    .with("dependence", "none")
                    .on(counts, model)
                    .table()))
        .isEqualTo(SyntheticIndices.cells(expected));
    Table unordered = gof().with("count-column", "rows").on(counts, model).table();
    assertThat(first(unordered, "rmse")).isEqualTo(first(expected, "rmse"));
    assertThat(first(unordered, "cvm_p")).isNaN();
    assertThat(firstText(unordered, "status")).contains("frequency table");
  }

  /** Table 1 of Chang (2010), whose n is 365. */
  @Test
  void givesChangsCriticalValues() {
    Table found =
        gof().with("resamples", 0).on(MONTH.take(IntStream.range(0, 365).toArray()), TRUTH).table();
    assertThat(first(found, "ks_critical_05")).isCloseTo(0.071, within(0.0005));
    assertThat(first(found, "ks_critical_01")).isCloseTo(0.085, within(0.0005));
    assertThat(firstText(found, "verdict")).isEmpty();
  }

  @Test
  void theChosenFigureComesFirst() {
    List<Figure> figures = gof().with("figure", "qq").on(MONTH, TRUTH).figures();
    assertThat(figures).extracting(Figure::name).containsExactly("qq", "density", "cdf");
    assertThat(figures).allSatisfy(figure -> assertThat(figure.panels()).hasSize(1));
  }

  @Test
  void captionsGiveTheVerdictOnEachPanelsBestModel() {
    Table wrong = Tables.csv("family,alpha,beta\nbeta,1,9");
    assertThat(gof().on(MONTH, wrong).figures())
        .allMatch(
            figure -> figure.caption().endsWith(" The verdict is 'different enough to matter'."));
    Table both = Tables.csv("model,family,alpha,beta\nwrong,beta,1,9\ntrue,beta,4,3");
    assertThat(gof().on(MONTH, both).figures().get(0).caption())
        .contains("The verdict on the best model is 'no detectable difference");
  }

  @Test
  void aLongBootstrapShowsProgressAndCanBeCancelled() {
    List<Double> shares = new CopyOnWriteArrayList<>();
    Monitor impatient =
        new Monitor() {
          @Override
          public void warn(String message) {}

          @Override
          public void progress(double share, String activity) {
            shares.add(share);
          }

          @Override
          public void checkCancelled() {
            if (shares.size() >= 3) {
              throw new CancellationException();
            }
          }
        };
    Step step = new GoodnessOfFit();
    assertThatThrownBy(
            () ->
                Outcome.of(
                    step,
                    step.configure(Map.of("resamples", "9999")),
                    List.of(MONTH, TRUTH),
                    FileAccess.local(),
                    impatient))
        .isInstanceOf(CancellationException.class);
    assertThat(shares).allSatisfy(share -> assertThat(share).isBetween(0.001, 0.5));
  }

  @Test
  void aSeasonalCycleThatBluntsTheTestIsReported() {
    double[] year =
        IntStream.range(0, 365).mapToDouble(d -> 0.5 - 0.3 * Math.cos(d / 58.1)).toArray();
    assertThat(gof().on(Tables.of("kt", year), TRUTH).warnings())
        .anyMatch(warning -> warning.contains("Even a poor model may then pass"));
  }

  @Test
  void valuesThatTheFitClippedAreDrawnClipped() {
    Table data = Tables.of("kt", 0.4, 1.1, 0.2, 0.7, 1.2, 0.5, 1.05, 0.9);
    Table model = Run.step("beta").with("ends", "clip").on(data).table();
    Figure cdf = gof().with("figure", "cdf").on(data, model).figures().get(0);
    Layer.Line observed = (Layer.Line) cdf.panels().get(0).layers().get(0);
    int last = observed.x().length - 1;
    assertThat(observed.x()[last]).isEqualTo(1);
    assertThat(observed.y()).endsWith(5.0 / 8, 1);
  }
}
