package org.solarstats.benchmarks.study;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.solarstats.engine.distribution.Beta;
import org.solarstats.engine.distribution.Component;
import org.solarstats.engine.distribution.Family;
import org.solarstats.engine.distribution.Mixture;
import org.solarstats.engine.distribution.PointMass;
import org.solarstats.engine.distribution.RandomStreams;
import org.solarstats.engine.distribution.Weibull;
import org.solarstats.engine.fit.Domain;
import org.solarstats.engine.fit.Estimator;
import org.solarstats.engine.fit.Recipe;
import org.solarstats.engine.fit.Sample;
import org.solarstats.engine.fit.SingleFamily;
import org.solarstats.engine.fit.mixture.LikelihoodMixture;
import org.solarstats.engine.goodness.GoodnessResult;
import org.solarstats.engine.goodness.GoodnessTest;
import org.solarstats.engine.goodness.NullHypothesis;
import org.solarstats.engine.goodness.Resampling;
import org.solarstats.engine.run.Monitor;
import org.solarstats.engine.run.Parallel;
import org.solarstats.engine.serial.Chronology;
import org.solarstats.engine.serial.TimeSeries;

/**
 * How often Goodness-of-Fit rejects at 5 %, and how often its interval holds the true largest
 * probability error, on synthetic records. Arguments: the simulations a cell; a pattern that the
 * rows to run must contain; and any CSV files with columns time and kt, whose days are drawn too.
 */
public final class GoodnessCalibration {
  private static final long SEED = 2024;
  private static final int RESAMPLES = 99;
  private static final int MONTH = 372;
  private static final Monitor SILENT = message -> {};

  private static final Domain UNIT = new Domain(0, 1, Domain.Ends.EXCLUDE);
  private static final Mixture ONE_BETA = Mixture.of(new Beta(4, 3));

  /** The five-minute clearness index at Qiqihar in 2024, at air mass 2. */
  private static final Mixture TWO_BETAS =
      Mixture.of(
          List.of(
              new Component(0.49026, new Beta(1.84975, 2.52221)),
              new Component(0.50974, new Beta(63.7376, 23.6985))));

  private static final Trial BETA = Trial.fitted("Beta", ONE_BETA, Family.BETA, UNIT);
  private static final Trial WEIBULL =
      Trial.fitted(
          "Weibull",
          Mixture.of(new Weibull(3, 4)),
          Family.WEIBULL,
          new Domain(0, Double.POSITIVE_INFINITY, Domain.Ends.EXCLUDE));
  private static final Trial MIXTURE =
      new Trial(
          "two Betas",
          TWO_BETAS,
          UNIT,
          Optional.of(LikelihoodMixture.of(Family.BETA, UNIT).ofSize(2)),
          0);
  private static final Trial GIVEN =
      new Trial("Beta, not fitted", ONE_BETA, Domain.ALL, Optional.empty(), 0);
  private static final Trial WRONG =
      Trial.fitted("one Beta for two peaks", TWO_BETAS, Family.BETA, UNIT);
  private static final Trial ROUNDED =
      new Trial("Beta, rounded to 0.05", ONE_BETA, UNIT, BETA.estimator(), 0.05);
  private static final Trial ZEROS =
      Trial.fitted(
          "Beta and 30 % zeros",
          Mixture.of(
              List.of(new Component(0.3, new PointMass(0)), new Component(0.7, new Beta(2, 2)))),
          Family.BETA,
          new Domain(0, 1, Domain.Ends.MASS));

  /** The distribution that records follow, what they are rounded to, and how they are fitted. */
  private record Trial(
      String name, Mixture truth, Domain domain, Optional<Estimator> estimator, double step) {
    static Trial fitted(String name, Mixture truth, Family family, Domain domain) {
      return new Trial(
          name,
          truth,
          domain,
          SingleFamily.estimator(Recipe.of(family, SingleFamily.MLE, domain)),
          0);
    }

    double value(double probability) {
      double x = truth.quantile(probability);
      return step == 0 ? x : Math.rint(x / step) * step;
    }
  }

  private record Outcome(GoodnessResult findings, double trueError, String method) {}

  private final int simulations;
  private final String wanted;

  private GoodnessCalibration(int simulations, String wanted) {
    this.simulations = simulations;
    this.wanted = wanted;
  }

  public static void main(String[] arguments) {
    GoodnessCalibration study =
        new GoodnessCalibration(
            arguments.length > 0 ? Integer.parseInt(arguments[0]) : 1000,
            arguments.length > 1 ? arguments[1] : "");
    System.out.println("| record | model | resampling | CvM | KS | AD | interval covers |");
    System.out.println("| --- | --- | --- | --- | --- | --- | --- |");
    for (Trial trial : List.of(MIXTURE, BETA, WEIBULL)) {
      for (double rho : new double[] {0.9, 0.8, 0.5, 0}) {
        study.cell(Weather.rows(MONTH, rho), trial);
      }
    }
    study.cell(Weather.rows(2000, 0.8), WRONG);
    Weather month = Weather.daytimeHours(31, 0.7, 0.5, 0.3);
    for (Trial trial : List.of(BETA, WEIBULL, MIXTURE, GIVEN, ROUNDED, ZEROS, WRONG)) {
      study.cell(month, trial);
    }
    for (int file = 2; file < arguments.length; file++) {
      study.cell(Weather.measuredDays(Path.of(arguments[file]), 31), BETA);
    }
    for (double rho : new double[] {0.9, 0}) {
      study.cell(Weather.daytimeHours(31, rho, 0, 0), BETA);
      study.cell(Weather.rows(MONTH, rho), GIVEN);
    }
    for (Trial trial : List.of(WRONG, ROUNDED, ZEROS)) {
      study.cell(Weather.rows(MONTH, 0.8), trial);
    }
    study.cell(month.withoutTimes(), BETA);
    study.cell(Weather.daytimeHours(12, 0.7, 0.5, 0.3), BETA);
    study.cell(Weather.rows(30, 0.3), BETA);
    study.cell(Weather.rows(600, 0.9), BETA);
    study.cell(Weather.rows(2000, 0.8), BETA);
    study.cell(Weather.rows(1200, 0.3), BETA);
    for (int file = 2; file < arguments.length; file++) {
      Weather measured = Weather.measuredDays(Path.of(arguments[file]), 31);
      study.cell(measured, GIVEN);
      study.cell(measured.withoutTimes(), BETA);
    }
  }

  private void cell(Weather weather, Trial trial) {
    String label = weather.name() + " | " + trial.name();
    if (!label.matches(".*(" + wanted + ").*")) {
      return;
    }
    double[] grid =
        IntStream.range(1, 400).mapToDouble(i -> trial.truth().quantile(i / 400.0)).toArray();
    List<Outcome> outcomes =
        Parallel.map(
            SILENT,
            simulations,
            simulation -> simulate(weather, trial, grid, label.hashCode(), simulation));
    System.out.printf(
        "| %s | %s | %s | %s | %s | %s |%n",
        label,
        outcomes.stream()
            .map(Outcome::method)
            .distinct()
            .sorted()
            .collect(Collectors.joining(", ")),
        share(outcomes, o -> o.findings().pValues().cvm() <= 0.05),
        share(outcomes, o -> o.findings().pValues().ks() <= 0.05),
        share(outcomes, o -> o.findings().pValues().ad() <= 0.05),
        share(
            outcomes,
            o ->
                o.findings().probabilityError().low() <= o.trueError()
                    && o.trueError() <= o.findings().probabilityError().high()));
  }

  private static Outcome simulate(
      Weather weather, Trial trial, double[] grid, int cell, int simulation) {
    Weather.Drawn drawn = weather.source().apply(RandomStreams.of(SEED, cell, simulation));
    double[] values = Arrays.stream(drawn.probabilities()).map(trial::value).toArray();
    Mixture model =
        trial
            .estimator()
            .map(e -> e.fit(Sample.of(values)).model().orElseThrow())
            .orElse(trial.truth());
    TimeSeries series =
        new TimeSeries(
            values,
            weather.timed()
                ? Chronology.ofTimes(drawn.millis())
                : Chronology.ofRows(values.length));
    GoodnessTest examination =
        GoodnessTest.of(
            series, OptionalDouble.empty(), new Resampling(RESAMPLES, simulation, cell), SILENT);
    return new Outcome(
        examination.test(new NullHypothesis(model, trial.domain(), trial.estimator()), SILENT),
        Arrays.stream(grid)
            .map(x -> Math.abs(trial.truth().cdf(x) - model.cdf(x)))
            .max()
            .orElseThrow(),
        examination.dependence().orElseThrow().method().spelling());
  }

  private static String share(List<Outcome> outcomes, Predicate<Outcome> event) {
    return String.format(
        Locale.ROOT, "%.1f %%", 100.0 * outcomes.stream().filter(event).count() / outcomes.size());
  }
}
