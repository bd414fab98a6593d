package org.solarstats.engine.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.solarstats.engine.distribution.Bendt;
import org.solarstats.engine.distribution.Beta;
import org.solarstats.engine.distribution.Family;
import org.solarstats.engine.distribution.Gamma;
import org.solarstats.engine.distribution.HollandsHuget;
import org.solarstats.engine.distribution.Logistic;
import org.solarstats.engine.distribution.Lognormal;
import org.solarstats.engine.distribution.Mixture;
import org.solarstats.engine.distribution.Normal;
import org.solarstats.engine.distribution.Parametric;
import org.solarstats.engine.distribution.Weibull;

class SingleFamilyTest {
  private static final Sample DAYS =
      Sample.of(1.04, 1.29, 0.89, 2.31, 3.62, 4.75, 2.2, 5.9, 3.1, 2.66, 7.02, 4.1);

  private static final List<Parametric> TRUTHS =
      List.of(
          new Beta(2, 5, 0, 8),
          new Weibull(3, 4),
          new Logistic(3, 0.5),
          new Normal(3, 0.7),
          new Lognormal(1.2, 0.4),
          new Gamma(2.5, 0.3, 0));

  private static Fit attempt(Family family, String method, Sample sample) {
    Domain domain = family == Family.BETA ? new Domain(0, 8, Domain.Ends.EXCLUDE) : Domain.ALL;
    Recipe recipe = Recipe.of(family, method, domain).with(SingleFamily.BINS, 100);
    return SingleFamily.estimator(recipe).orElseThrow().fit(sample);
  }

  private static Parametric fit(Family family, String method, Sample sample) {
    return attempt(family, method, sample).model().orElseThrow().components().get(0).distribution();
  }

  /** Likelihood from SciPy 1.10; moments by hand from mean 3.24 and sd 1.930511. */
  @ParameterizedTest
  @CsvSource({
    "BETA, mle, 1.6053331838, 2.2664416867",
    "WEIBULL, mle, 1.8506080456, 3.6620983881",
    "LOGISTIC, mle, 3.0937854457, 1.0783918138",
    "NORMAL, mle, 3.24, 1.8483235647",
    "LOGNORMAL, mle, 0.9910069517, 0.6374763471",
    "GAMMA, mle, 2.8648354657, 1.1309550021",
    "NORMAL, moments, 3.24, 1.9305110016",
    "LOGNORMAL, moments, 0.9910069517, 0.6658223294",
    "GAMMA, moments, 2.8167315517, 1.1502693603"
  })
  void matchesSciPy(Family family, String method, double first, double second) {
    double[] found = fit(family, method, DAYS).parameters();
    assertThat(found[0]).isCloseTo(first, withinPercentage(1e-5));
    assertThat(found[1]).isCloseTo(second, withinPercentage(1e-5));
  }

  static Stream<Arguments> estimators() {
    return Stream.concat(
        TRUTHS.stream().flatMap(t -> Stream.of(Arguments.of(t, "mle"), Arguments.of(t, "moments"))),
        Stream.of(
            Arguments.of(TRUTHS.get(0), "binned-moments"),
            Arguments.of(new Bendt(8.372510, 0.05, 0.8182), "moments"),
            Arguments.of(new HollandsHuget(4.6, 0.864), "moments")));
  }

  @ParameterizedTest
  @MethodSource("estimators")
  void recoversKnownParameters(Parametric truth, String method) {
    Sample sample =
        Sample.of(new SplittableRandom(1).doubles(40_000).map(truth::quantile).toArray());
    double[] found = fit(truth.family(), method, sample).parameters();
    for (int p = 0; p < found.length; p++) {
      assertThat(found[p]).isCloseTo(truth.parameters()[p], withinPercentage(2.5));
    }
  }

  @ParameterizedTest
  @MethodSource("estimators")
  void countsEqualRepeatedRows(Parametric truth, String method) {
    double[] x = Arrays.stream(new double[] {0.1, 0.4, 0.6, 0.9}).map(truth::quantile).toArray();
    Sample counted = Sample.counted(x, new double[] {3, 0, 1, 2});
    Sample rows = Sample.of(x[0], x[3], x[0], x[2], x[3], x[0]);
    assertThat(fit(truth.family(), method, counted).parameters())
        .containsExactly(fit(truth.family(), method, rows).parameters(), within(1e-9));
  }

  /** Over twelve orders of magnitude, which gives far outliers and very unequal shapes. */
  @Property(tries = 400, seed = "3")
  void likelihoodIsHighestAtTheEstimate(
      @ForAll @Size(min = 2, max = 60) List<@DoubleRange(min = -12, max = 0.9) Double> logs) {
    Sample sample = Sample.of(logs.stream().mapToDouble(log -> Math.pow(10, log)).toArray());
    for (Parametric kind : TRUTHS) {
      if (sample.isConstant()) {
        assertThat(attempt(kind.family(), "mle", sample).status())
            .isEqualTo("all values are equal");
        continue;
      } else if (kind.family() == Family.BETA && sample.max() < 1e-4) {
        continue;
      }
      Parametric best = fit(kind.family(), "mle", sample);
      double top = sample.logLikelihood(Mixture.of(best));
      for (int change = 0; change < 4; change++) {
        double[] near = best.parameters();
        near[change / 2] *= change % 2 == 0 ? 1.001 : 0.999;
        assertThat(sample.logLikelihood(Mixture.of(kind.family().of(near))))
            .isLessThanOrEqualTo(top + 1e-9);
      }
    }
  }

  /** λ from SciPy's quadrature of the densities and a root search for the mean. */
  @ParameterizedTest
  @CsvSource({
    "0.3, 0.6913900008, -2.1252035572, 0.2847818504",
    "0.5, 0.7646184204, 2.2720009254, 4.5909059748",
    "0.7, 0.8181999995, 8.3725099128, 12.1769147099"
  })
  void classicDistributionsSolveTheirIntegrals(
      double mean, double upper, double bendt, double hollandsHuget) {
    Sample sample = Sample.of(mean - 0.1, mean + 0.1);
    assertThat(fit(Family.BENDT, "moments", sample).parameters())
        .containsExactly(new double[] {bendt, 0.05, upper}, within(1e-8));
    assertThat(fit(Family.HOLLANDS_HUGET, "moments", sample).parameters())
        .containsExactly(new double[] {hollandsHuget, 0.864}, within(1e-8));
  }

  @Test
  void whatCannotBeFittedGivesAStatus() {
    assertThat(attempt(Family.BETA, "mle", Sample.of()).status()).isEqualTo("no values");
    assertThat(attempt(Family.BETA, "mle", Sample.of(3)).status()).isEqualTo("only one value");
    assertThat(attempt(Family.BETA, "mle", Sample.of(0, 8, 9)).status()).contains("bounds");
    assertThat(attempt(Family.BETA, "mle", Sample.of(3, Math.nextUp(3.0))).model()).isEmpty();
    assertThat(attempt(Family.BETA, "moments", Sample.of(0.01, 7.99)).status())
        .contains("variance");
    assertThat(attempt(Family.BETA, "binned-moments", Sample.of(4.01, 4.02)).status())
        .contains("bins");
    assertThat(attempt(Family.BENDT, "moments", Sample.of(0.9, 0.95)).status()).contains("mean");
    assertThat(attempt(Family.HOLLANDS_HUGET, "moments", Sample.of(0.9, 0.95)).model()).isEmpty();
  }

  @Test
  void aRoundedValueOnAnEdgeBelongsToTheBinThatStartsThere() {
    Bins bins = new Bins(0, 1, 100);
    for (int hundredths = 0; hundredths < 100; hundredths++) {
      assertThat(bins.indexOf(hundredths / 100.0)).isEqualTo(hundredths);
    }
    assertThat(bins.indexOf(1)).isEqualTo(99);
    assertThat(bins.indexOf(1.001)).isEqualTo(-1);
  }
}
