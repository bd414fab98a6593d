package org.solarstats.benchmarks.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.solarstats.engine.distribution.Beta;
import org.solarstats.engine.distribution.Component;
import org.solarstats.engine.distribution.Family;
import org.solarstats.engine.distribution.Mixture;
import org.solarstats.engine.distribution.Normal;
import org.solarstats.engine.distribution.Parameter;
import org.solarstats.engine.distribution.Weibull;
import org.solarstats.engine.fit.Domain;
import org.solarstats.engine.fit.Estimator;
import org.solarstats.engine.fit.Fit;
import org.solarstats.engine.fit.Recipe;
import org.solarstats.engine.fit.Sample;
import org.solarstats.engine.fit.SingleFamily;
import org.solarstats.engine.fit.interval.Confidence;
import org.solarstats.engine.fit.interval.Interval;
import org.solarstats.engine.fit.interval.Intervals;
import org.solarstats.engine.fit.mixture.LikelihoodMixture;
import org.solarstats.engine.run.RandomStreams;

/**
 * How often the fitters' 95 % intervals hold the true value, on synthetic series from a Gaussian
 * copula. Arguments: the simulations in a cell (2000) and the seed (1).
 */
public final class IntervalCoverage {
  private static final long HOUR_MILLIS = 3_600_000;
  private static final double DAY_SHARE = 0.5;
  private static final double DAY_CORRELATION = 0.3;
  private static final Confidence CONFIDENCE = new Confidence(0.95);

  /** A true model, seen for twelve hours on each of some days. */
  private record Case(
      String name, Mixture truth, Domain domain, Estimator estimator, int days, int perDay) {}

  /** With {@code daily}, half of the variance is each day's own, and nights break the series. */
  private record Dependence(double correlation, boolean daily) {}

  private record Truth(int component, String name, double value) {}

  private IntervalCoverage() {}

  public static void main(String[] args) {
    int simulations = args.length > 0 ? Integer.parseInt(args[0]) : 2000;
    long seed = args.length > 1 ? Long.parseLong(args[1]) : 1;
    List<Dependence> dependences =
        List.of(
            new Dependence(0, false),
            new Dependence(0.5, false),
            new Dependence(0.8, false),
            new Dependence(0.9, false),
            new Dependence(0.8, true));
    System.out.println(
        "| model | n | dependence | coverage (%) | if taken as independent | no interval |");
    System.out.println("| --- | --- | --- | --- | --- | --- |");
    List<Case> cases = cases();
    for (int c = 0; c < cases.size(); c++) {

      for (int d = 0; d < dependences.size(); d++) {
        System.out.println(row(cases.get(c), dependences.get(d), simulations, seed, c * 10L + d));
      }
    }
  }

  private static List<Case> cases() {
    Domain unit = new Domain(0, 1, Domain.Ends.EXCLUDE);
    Domain positive = new Domain(0, Double.POSITIVE_INFINITY, Domain.Ends.EXCLUDE);
    // Near the cloudy and the clear peak of five-minute kt at Qiqihar.
    Mixture peaks =
        Mixture.of(
            List.of(
                new Component(0.54, new Beta(2.1, 2.5)), new Component(0.46, new Beta(138, 46))));
    return List.of(
        new Case("Beta", Mixture.of(new Beta(4, 3)), unit, single(Family.BETA, unit), 31, 12),
        new Case(
            "Weibull",
            Mixture.of(new Weibull(3, 3)),
            positive,
            single(Family.WEIBULL, positive),
            31,
            12),
        new Case(
            "two Betas", peaks, unit, LikelihoodMixture.of(Family.BETA, unit).ofSize(2), 50, 40));
  }

  private static Estimator single(Family family, Domain domain) {
    return SingleFamily.estimator(Recipe.of(family, SingleFamily.MLE, domain)).orElseThrow();
  }

  private static String row(
      Case subject, Dependence dependence, int simulations, long seed, long cell) {
    List<Truth> truths = truths(subject.truth());
    long[] times =
        IntStream.range(0, subject.days() * subject.perDay())
            .mapToLong(
                i ->
                    (i / subject.perDay() * 24L + 6) * HOUR_MILLIS
                        + i % subject.perDay() * 12L * HOUR_MILLIS / subject.perDay())
            .toArray();
    List<Intervals> serial = new ArrayList<>();
    List<Intervals> independent = new ArrayList<>();
    for (int s = 0; s < simulations; s++) {
      ContinuousSampler noise =
          ZigguratSampler.NormalizedGaussian.of(RandomStreams.of(seed, cell, s));
      Sample sample = Sample.of(series(subject, dependence, noise));
      Fit fit = subject.estimator().fit(sample);
      Optional<Confidence.Subject> fitted =
          fit.model()
              .filter(unused -> fit.status().equals(Fit.OK))
              .map(m -> new Confidence.Subject(sample, subject.domain(), subject.estimator(), m));
      Intervals none = Intervals.none(fit.status());
      serial.add(
          fitted
              .map(
                  f ->
                      dependence.daily()
                          ? CONFIDENCE.inTimeOrder(f, times)
                          : CONFIDENCE.inRowOrder(f))
              .orElse(none));
      independent.add(fitted.map(CONFIDENCE::independent).orElse(none));
    }
    StringJoiner coverages = new StringJoiner(", ");
    for (Truth truth : truths) {
      String index = subject.truth().components().size() > 1 ? " " + (truth.component() + 1) : "";
      coverages.add(
          String.format(Locale.ROOT, "%s%s: %.1f", truth.name(), index, coverage(serial, truth)));
    }
    var naive = truths.stream().mapToDouble(t -> coverage(independent, t)).summaryStatistics();
    return String.format(
        Locale.ROOT,
        "| %s | %d | %s%s | %s | %.1f to %.1f | %d |",
        subject.name(),
        times.length,
        dependence.correlation(),
        dependence.daily() ? " and days" : "",
        coverages,
        naive.getMin(),
        naive.getMax(),
        serial.stream().filter(intervals -> intervals.components().isEmpty()).count());
  }

  private static double[] series(Case subject, Dependence dependence, ContinuousSampler noise) {
    double[] values = new double[subject.days() * subject.perDay()];
    double share = dependence.daily() ? DAY_SHARE : 0;
    double day = noise.sample();
    double within = noise.sample();
    for (int i = 0; i < values.length; i++) {
      boolean dawn = dependence.daily() && i % subject.perDay() == 0;
      day = dawn ? next(day, DAY_CORRELATION, noise) : day;
      within = next(within, dawn ? 0 : dependence.correlation(), noise);
      double score = Math.sqrt(share) * day + Math.sqrt(1 - share) * within;
      values[i] = subject.truth().quantile(Normal.STANDARD.cdf(score));
    }
    return values;
  }

  private static double next(double score, double correlation, ContinuousSampler noise) {
    return correlation * score + Math.sqrt(1 - correlation * correlation) * noise.sample();
  }

  private static List<Truth> truths(Mixture model) {
    List<Truth> truths = new ArrayList<>();
    if (model.components().size() > 1) {
      truths.add(new Truth(0, Intervals.WEIGHT, model.components().get(0).weight()));
    }
    for (int c = 0; c < model.components().size(); c++) {
      var part = model.components().get(c).distribution();
      List<Parameter> parameters = part.family().parameters();
      for (int p = 0; p < parameters.size(); p++) {
        if (!parameters.get(p).isBound()) {
          truths.add(new Truth(c, parameters.get(p).column(), part.parameters()[p]));
        }
      }
      truths.add(new Truth(c, Parameter.MEAN.column(), part.mean()));
      truths.add(new Truth(c, Parameter.SD.column(), part.sd()));
    }
    return truths;
  }

  /** In per cent. A simulation that gave no interval counts as a miss. */
  private static double coverage(List<Intervals> all, Truth truth) {
    long hits = 0;
    for (Intervals intervals : all) {
      List<Map<String, Interval>> components = intervals.components();
      Interval found =
          components.isEmpty() ? null : components.get(truth.component()).get(truth.name());
      hits +=
          found != null && found.lower() <= truth.value() && truth.value() <= found.upper() ? 1 : 0;
    }
    return 100.0 * hits / all.size();
  }
}
