package org.solarstats.engine.fit.interval;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.solarstats.engine.distribution.Beta;
import org.solarstats.engine.distribution.Component;
import org.solarstats.engine.distribution.Distribution;
import org.solarstats.engine.distribution.Family;
import org.solarstats.engine.distribution.Mixture;
import org.solarstats.engine.distribution.Normal;
import org.solarstats.engine.distribution.PointMass;
import org.solarstats.engine.distribution.Weibull;
import org.solarstats.engine.fit.Domain;
import org.solarstats.engine.fit.Estimator;
import org.solarstats.engine.fit.Recipe;
import org.solarstats.engine.fit.Sample;
import org.solarstats.engine.fit.SingleFamily;
import org.solarstats.engine.fit.mixture.LikelihoodMixture;
import org.solarstats.engine.serial.MeanStandardError;

class IntervalEstimatorTest {
  private static final IntervalEstimator CONFIDENCE = new IntervalEstimator(0.95);
  private static final Domain UNIT = new Domain(0, 1, Domain.Ends.MASS);
  private static final double Z = 1.96;
  private static final long HOUR = 3_600_000;

  private static IntervalEstimator.Subject subject(
      Estimator estimator, Domain domain, double[] values) {
    Sample sample = Sample.of(values);
    return new IntervalEstimator.Subject(
        sample, domain, estimator, estimator.fit(sample).model().orElseThrow());
  }

  private static IntervalEstimator.Subject subject(Family family, double[] values) {
    Domain domain = family == Family.BETA ? UNIT : Domain.ALL;
    Recipe recipe = Recipe.of(family, SingleFamily.MLE, domain);
    return subject(SingleFamily.estimator(recipe).orElseThrow(), domain, values);
  }

  /** A sample without sampling error. */
  private static double[] ideal(Distribution truth, int n) {
    return IntStream.range(0, n).mapToDouble(i -> truth.quantile((i + 0.5) / n)).toArray();
  }

  private static double[] series(Distribution truth, int n, double correlation, Random random) {
    double[] scores = new double[n];
    double fresh = Math.sqrt(1 - correlation * correlation);
    Arrays.setAll(
        scores,
        i ->
            i == 0
                ? random.nextGaussian()
                : correlation * scores[i - 1] + fresh * random.nextGaussian());
    return Arrays.stream(scores).map(Normal.STANDARD::cdf).map(truth::quantile).toArray();
  }

  private static ConfidenceInterval of(ModelIntervals intervals, int component, String name) {
    return requireNonNull(intervals.components().get(component).get(name));
  }

  private static double error(ConfidenceInterval interval) {
    return (interval.upper() - interval.lower()) / (2 * Z);
  }

  private static boolean holds(ConfidenceInterval interval, double truth) {
    return interval.lower() <= truth && truth <= interval.upper();
  }

  @Test
  void independentErrorsAreTheTextbooks() {
    ModelIntervals normal =
        CONFIDENCE.independent(subject(Family.NORMAL, ideal(new Normal(3, 2), 10_000)));
    assertThat(error(of(normal, 0, "mean"))).isCloseTo(2 / 100.0, withinPercentage(1));
    assertThat(error(of(normal, 0, "sd"))).isCloseTo(2 / Math.sqrt(20_000), withinPercentage(1));
    // The inverse Fisher information of a Weibull's shape is 6k²/(π²n).
    ModelIntervals weibull =
        CONFIDENCE.independent(subject(Family.WEIBULL, ideal(new Weibull(3, 4), 10_000)));
    assertThat(error(of(weibull, 0, "shape")))
        .isCloseTo(3 * Math.sqrt(6) / Math.PI / 100, withinPercentage(1));
  }

  @Test
  void aPointMassAndASeparatePeakHaveTheBinomialError() {
    Mixture truth =
        Mixture.of(
            List.of(
                new Component(0.2, new PointMass(0)),
                new Component(0.3, new Beta(20, 80)),
                new Component(0.5, new Beta(80, 20))));
    Estimator estimator = LikelihoodMixture.of(Family.BETA, UNIT).ofSize(2);
    ModelIntervals found = CONFIDENCE.independent(subject(estimator, UNIT, ideal(truth, 10_000)));
    assertThat(error(of(found, 0, "weight"))).isCloseTo(0.004, withinPercentage(2));
    assertThat(error(of(found, 2, "weight"))).isCloseTo(0.005, withinPercentage(2));
    assertThat(error(of(found, 2, "mean")))
        .isCloseTo(new Beta(80, 20).sd() / Math.sqrt(5000), withinPercentage(2));
  }

  /** A slice of the study in benchmarks; the limits are three standard errors of 400 trials. */
  @ParameterizedTest
  @ValueSource(doubles = {0, 0.9})
  void coversOnCorrelatedMonths(double correlation) {
    Random random = new Random(1);
    int alpha = 0;
    int scale = 0;
    for (int trial = 0; trial < 400; trial++) {
      var beta = subject(Family.BETA, series(new Beta(4, 3), 372, correlation, random));
      var weibull = subject(Family.WEIBULL, series(new Weibull(3, 3), 372, correlation, random));
      alpha += holds(of(CONFIDENCE.inRowOrder(beta), 0, "alpha"), 4) ? 1 : 0;
      scale += holds(of(CONFIDENCE.inRowOrder(weibull), 0, "scale"), 3) ? 1 : 0;
    }
    assertThat(alpha / 4.0).isBetween(91.7, 98.3);
    assertThat(scale / 4.0).isBetween(91.7, 98.3);
  }

  @Test
  void theMeanOfAnAutoregressionHasItsLongRunError() {
    Random random = new Random(2);
    double variance = 0;
    for (int trial = 0; trial < 100; trial++) {
      double[] values = series(Normal.STANDARD, 2000, 0.8, random);
      variance +=
          Math.pow(MeanStandardError.inRowOrder(values).orElseThrow().standardError(), 2) / 100;
    }
    assertThat(variance).isCloseTo((1 + 0.8) / (1 - 0.8) / 2000, withinPercentage(10));
  }

  /** Twelve hours a day across midnight UTC, as in East Asia, and only every third day. */
  @Test
  void copiesOfADaysValueAddNothingWhateverTheirOrder() {
    double[] days = series(new Beta(4, 3), 60, 0.3, new Random(3));
    int[] shuffled = IntStream.range(0, 720).map(i -> i * 77 % 720).toArray();
    double[] values = Arrays.stream(shuffled).mapToDouble(i -> days[i / 12]).toArray();
    long[] times =
        Arrays.stream(shuffled).mapToLong(i -> (i / 12 * 72L + i % 12 - 4) * HOUR).toArray();
    ModelIntervals hourly = CONFIDENCE.inTimeOrder(subject(Family.BETA, values), times);
    ModelIntervals daily = CONFIDENCE.inRowOrder(subject(Family.BETA, days));
    assertThat(hourly.method()).isEqualTo("correlated days");
    assertThat(error(of(hourly, 0, "mean")))
        .isCloseTo(error(of(daily, 0, "mean")), withinPercentage(2));
    assertThat(MeanStandardError.inTimeOrder(values, times).orElseThrow().standardError())
        .isCloseTo(MeanStandardError.inRowOrder(days).orElseThrow().standardError(), within(1e-12));
  }

  @Test
  void saysWhatItCouldNotAllowFor() {
    double[] values = series(new Beta(4, 3), 48, 0.5, new Random(4));
    long[] twoDays = IntStream.range(0, 48).mapToLong(i -> i * HOUR).toArray();
    assertThat(CONFIDENCE.inTimeOrder(subject(Family.BETA, values), twoDays).method())
        .isEqualTo("correlated times");
    assertThat(CONFIDENCE.inTimeOrder(subject(Family.BETA, values), new long[48]).components())
        .isEmpty();
    assertThat(CONFIDENCE.independent(subject(Family.BETA, Arrays.copyOf(values, 7))).method())
        .isEqualTo("none: too few values");
  }
}
