package org.solarstats.benchmarks.study;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.statistics.descriptive.Quantile;
import org.solarstats.engine.distribution.Beta;
import org.solarstats.engine.distribution.Component;
import org.solarstats.engine.distribution.Family;
import org.solarstats.engine.distribution.Mixture;
import org.solarstats.engine.distribution.Normal;
import org.solarstats.engine.distribution.Parameter;
import org.solarstats.engine.distribution.RandomStreams;
import org.solarstats.engine.distribution.Weibull;
import org.solarstats.engine.fit.Domain;
import org.solarstats.engine.fit.Estimator;
import org.solarstats.engine.fit.Fit;
import org.solarstats.engine.fit.Recipe;
import org.solarstats.engine.fit.Sample;
import org.solarstats.engine.fit.SingleFamily;
import org.solarstats.engine.fit.interval.ConfidenceInterval;
import org.solarstats.engine.fit.interval.IntervalEstimator;
import org.solarstats.engine.fit.interval.ModelIntervals;
import org.solarstats.engine.fit.mixture.LikelihoodMixture;

/**
 * How often the fitters' 95 % intervals hold the true value, on synthetic series from a Gaussian
 * copula. Arguments: the simulations in a cell (2000), the seed (1), and how many models to skip
 * (0).
 */
public final class IntervalCoverage {
  private static final long HOUR_MILLIS = 3_600_000;
  private static final double DAY_SHARE = 0.5;
  private static final double DAY_CORRELATION = 0.3;
  private static final IntervalEstimator CONFIDENCE = new IntervalEstimator(0.95);
  private static final Domain UNIT = new Domain(0, 1, Domain.Ends.EXCLUDE);
  private static final Domain POSITIVE =
      new Domain(0, Double.POSITIVE_INFINITY, Domain.Ends.EXCLUDE);

  /** A true model, seen for twelve hours on each of some days. */
  private record Case(String name, Mixture truth, Domain domain, int days, int perDay) {
    Estimator estimator() {
      int size = truth.components().size();
      Family family = truth.components().get(0).distribution().family();
      return size > 1
          ? LikelihoodMixture.of(family, domain).ofSize(size)
          : SingleFamily.estimator(Recipe.of(family, SingleFamily.MLE, domain)).orElseThrow();
    }

    long time(int i) {
      return (i / perDay * 24L + 6) * HOUR_MILLIS + i % perDay * 12L * HOUR_MILLIS / perDay;
    }
  }

  /** With {@code daily}, half of the variance is each day's own, and nights break the series. */
  private record Dependence(double correlation, boolean daily) {}

  private record Trial(
      Optional<Mixture> model, ModelIntervals serial, ModelIntervals independent) {}

  /** A number that has an interval. */
  private record Target(int component, String name, ToDoubleFunction<Component> reading) {
    double in(Mixture model) {
      return reading.applyAsDouble(model.components().get(component));
    }

    Optional<ConfidenceInterval> in(ModelIntervals intervals) {
      return intervals.components().stream().skip(component).findFirst().map(all -> all.get(name));
    }
  }

  private IntervalCoverage() {}

  public static void main(String[] args) {
    int simulations = args.length > 0 ? Integer.parseInt(args[0]) : 2000;
    long seed = args.length > 1 ? Long.parseLong(args[1]) : 1;
    // Near the cloudy and the clear peak of five-minute kt at Qiqihar.
    Mixture peaks =
        Mixture.of(
            List.of(
                new Component(0.54, new Beta(2.1, 2.5)), new Component(0.46, new Beta(138, 46))));
    List<Case> cases =
        List.of(
            new Case("Beta", Mixture.of(new Beta(4, 3)), UNIT, 31, 12),
            new Case("Weibull", Mixture.of(new Weibull(3, 3)), POSITIVE, 31, 12),
            new Case("two Betas", peaks, UNIT, 50, 40),
            new Case("two Betas", peaks, UNIT, 31, 12));
    List<Dependence> dependences =
        List.of(
            new Dependence(0, false),
            new Dependence(0.5, false),
            new Dependence(0.8, false),
            new Dependence(0.9, false),
            new Dependence(0.8, true));
    System.out.println(
        "| model | n | lag-1 correlation | coverage (%) | taken as independent (%) | width |");
    System.out.println("| --- | --- | --- | --- | --- | --- |");
    for (int c = args.length > 2 ? Integer.parseInt(args[2]) : 0; c < cases.size(); c++) {
      for (int d = 0; d < dependences.size(); d++) {
        List<Trial> trials = new ArrayList<>();
        for (int s = 0; s < simulations; s++) {
          var noise = ZigguratSampler.NormalizedGaussian.of(RandomStreams.of(seed, c, d, s));
          trials.add(trial(cases.get(c), dependences.get(d), noise));
        }
        System.out.println(row(cases.get(c), dependences.get(d), trials));
      }
    }
  }

  private static Trial trial(Case subject, Dependence dependence, ContinuousSampler noise) {
    Sample sample = Sample.of(series(subject, dependence, noise));
    Estimator estimator = subject.estimator();
    Fit fit = estimator.fit(sample);
    if (fit.model().isEmpty() || !fit.status().equals(Fit.OK)) {
      return new Trial(
          fit.model(), ModelIntervals.none(fit.status()), ModelIntervals.none(fit.status()));
    }
    var fitted =
        new IntervalEstimator.Subject(sample, subject.domain(), estimator, fit.model().get());
    long[] times = IntStream.range(0, sample.size()).mapToLong(subject::time).toArray();
    return new Trial(
        fit.model(),
        dependence.daily() ? CONFIDENCE.inTimeOrder(fitted, times) : CONFIDENCE.inRowOrder(fitted),
        CONFIDENCE.independent(fitted));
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

  private static String row(Case subject, Dependence dependence, List<Trial> trials) {
    Mixture truth = subject.truth();
    List<ModelIntervals> serial = trials.stream().map(Trial::serial).toList();
    List<ModelIntervals> independent = trials.stream().map(Trial::independent).toList();
    return String.format(
        Locale.ROOT,
        "| %s | %,d | %s%s | %s | %s | %s |",
        subject.name(),
        subject.days() * subject.perDay(),
        dependence.correlation(),
        dependence.daily() ? ", with days" : "",
        range(truth, target -> coverage(serial, target, target.in(truth))),
        range(truth, target -> coverage(independent, target, target.in(truth))),
        range(truth, target -> width(trials, target)));
  }

  /** The least and the greatest figure among a model's weights, parameters, means and sds. */
  private static String range(Mixture model, ToDoubleFunction<Target> figure) {
    List<Target> targets = new ArrayList<>();
    for (int c = 0; c < model.components().size(); c++) {
      if (model.components().size() > 1) {
        targets.add(new Target(c, ModelIntervals.WEIGHT, Component::weight));
      }
      List<Parameter> parameters = model.components().get(c).distribution().family().parameters();
      for (Parameter parameter : parameters.stream().filter(p -> !p.isBound()).toList()) {
        int p = parameters.indexOf(parameter);
        targets.add(new Target(c, parameter.column(), k -> k.distribution().parameters()[p]));
      }
      targets.add(new Target(c, Parameter.MEAN.column(), k -> k.distribution().mean()));
      targets.add(new Target(c, Parameter.SD.column(), k -> k.distribution().sd()));
    }
    DoubleSummaryStatistics all = targets.stream().mapToDouble(figure).summaryStatistics();
    return String.format(Locale.ROOT, "%.1f to %.1f", all.getMin(), all.getMax());
  }

  /** In per cent. A simulation that gave no interval counts as a miss. */
  private static double coverage(List<ModelIntervals> all, Target target, double truth) {
    long hits =
        all.stream()
            .flatMap(intervals -> target.in(intervals).stream())
            .filter(interval -> interval.lower() <= truth && truth <= interval.upper())
            .count();
    return 100.0 * hits / all.size();
  }

  /** The median interval, as a multiple of the range that holds 95 % of the estimates. */
  private static double width(List<Trial> trials, Target target) {
    double[] estimates =
        trials.stream().flatMap(t -> t.model().stream()).mapToDouble(target::in).toArray();
    double[] widths =
        trials.stream()
            .flatMap(trial -> target.in(trial.serial()).stream())
            .mapToDouble(interval -> interval.upper() - interval.lower())
            .toArray();
    double[] ends = Quantile.withDefaults().evaluate(estimates, 0.025, 0.975);
    return Quantile.withDefaults().evaluate(widths, 0.5) / (ends[1] - ends[0]);
  }
}
