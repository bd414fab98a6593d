package org.solarstats.engine.fit.interval;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import org.apache.commons.statistics.distribution.TDistribution;
import org.solarstats.engine.distribution.Mixture;
import org.solarstats.engine.fit.Domain;
import org.solarstats.engine.fit.Estimator;
import org.solarstats.engine.fit.Sample;

/**
 * Confidence intervals for any estimator. An estimate's error is the sum of the observations'
 * {@link Influence}, and the variance of that sum is a {@link LongRunVariance}. Nothing is random.
 */
public final class Confidence {
  private static final int FEWEST_VALUES = 8;
  private static final String TOO_FEW = "none: too few values";

  private final double level;
  private final Map<Integer, Double> critical = new ConcurrentHashMap<>();

  /** A model, with the values and the estimator that gave it. */
  public record Subject(Sample sample, Domain domain, Estimator estimator, Mixture model) {}

  /** At a level such as 0.95. */
  public Confidence(double level) {
    this.level = level;
  }

  /** For independent observations, which may be counted. */
  public Intervals independent(Subject subject) {
    return of(subject, "independent values", Confidence::independentVariances);
  }

  /** For a series in the order of the sample. */
  public Intervals inRowOrder(Subject subject) {
    return serial(subject, Sequence.ofRows(subject.sample().size()));
  }

  /** For a series with each value's time in epoch milliseconds, in any order. */
  public Intervals inTimeOrder(Subject subject, long[] millis) {
    return serial(subject, Sequence.ofTimes(millis));
  }

  private Intervals serial(Subject subject, Optional<Sequence> found) {
    return found
        .map(
            sequence ->
                of(
                    subject,
                    "correlated " + sequence.unit(),
                    (cells, influence) ->
                        serialVariances(subject.sample(), sequence, cells, influence)))
        .orElse(Intervals.none("none: too few times or rows"));
  }

  private Intervals of(
      Subject subject,
      String method,
      BiFunction<Cells, double[][], List<LongRunVariance>> variances) {
    if (subject.sample().sum(x -> subject.domain().isInterior(x) ? 1 : 0) < FEWEST_VALUES) {
      return Intervals.none(TOO_FEW);
    }
    Mixture model = subject.model();
    List<Estimand> estimands = Estimand.of(model);
    Cells cells = new Cells(subject.sample(), subject.domain(), model);
    return Influence.of(estimands, cells, subject.estimator(), model)
        .map(influence -> variances.apply(cells, influence))
        .map(found -> new Intervals(method, byComponent(model, estimands, found)))
        .orElse(Intervals.none("none: the fit is unstable"));
  }

  private List<Map<String, Interval>> byComponent(
      Mixture model, List<Estimand> estimands, List<LongRunVariance> variances) {
    List<Map<String, Interval>> components = new ArrayList<>();
    model.components().forEach(unused -> components.add(new HashMap<>()));
    for (int e = 0; e < estimands.size(); e++) {
      Estimand estimand = estimands.get(e);
      double centre = estimand.in(model);
      double reach =
          critical.computeIfAbsent(variances.get(e).degreesOfFreedom(), this::studentQuantile)
              * Math.sqrt(variances.get(e).variance());
      Interval interval =
          new Interval(
              estimand.scale().back(centre - reach), estimand.scale().back(centre + reach));
      if (interval.lower() < interval.upper() && Double.isFinite(interval.upper())) {
        components.get(estimand.component()).put(estimand.name(), interval);
      }
    }
    return components;
  }

  private double studentQuantile(int degreesOfFreedom) {
    return TDistribution.of(degreesOfFreedom).inverseSurvivalProbability((1 - level) / 2);
  }

  private static List<LongRunVariance> independentVariances(Cells cells, double[][] influence) {
    int degreesOfFreedom = (int) (cells.sample().n() - 1);
    List<LongRunVariance> variances = new ArrayList<>();
    for (double[] byCell : influence) {
      double variance = 0;
      for (int cell = 0; cell < byCell.length; cell++) {
        variance += cells.count(cell) * byCell[cell] * byCell[cell];
      }
      variances.add(new LongRunVariance(variance, degreesOfFreedom));
    }
    return variances;
  }

  private static List<LongRunVariance> serialVariances(
      Sample sample, Sequence sequence, Cells cells, double[][] influence) {
    double[][] sums = new double[influence.length][sequence.blocks()];
    double[] values = sample.values();
    for (int i = 0; i < values.length; i++) {
      int cell = cells.of(values[i]);
      for (int e = 0; cell >= 0 && e < sums.length; e++) {
        sums[e][sequence.blockOf()[i]] += sample.count(i) * influence[e][cell];
      }
    }
    double correlation = 0;
    for (double[] series : sums) {
      correlation = Math.max(correlation, LongRunVariance.correlation(series));
    }
    List<LongRunVariance> variances = new ArrayList<>();
    for (double[] series : sums) {
      double own = LongRunVariance.correlation(series);
      double w = Double.parseDouble(System.getProperty("w", "0.5"));
      variances.add(LongRunVariance.of(series, w * correlation + (1 - w) * own));
    }
    return variances;
  }
}
