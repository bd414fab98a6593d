package org.solarstats.engine.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DistributionValuesTest {
  /** From SciPy 1.10's {@code pdf} and {@code cdf}. */
  @ParameterizedTest
  @CsvSource({
    "beta, 2.5 4 0.1 1.5, 0.6, 1.461875354606759, 0.46945054929870966",
    "normal, 3 0.7, 2.5, 0.4415934440272378, 0.2375252620269765",
    "weibull, 2.7 4.1, 3, 0.25182714654840715, 0.3496471309597138",
    "logistic, 3.7 0.8, 3, 0.2595656528976506, 0.2942149721629887",
    "lognormal, 1.2 0.4, 3, 0.3219421437015881, 0.3999527992566654",
    "gamma, 3.2 0.1 0.64, 0.9, 2.5075481546065794, 0.43308464432451016",
    "uniform, 0.1 0.7, 0.25, 1.6666666666666667, 0.25"
  })
  void matchesSciPy(String family, String parameters, double x, double density, double cdf) {
    double[] values = Arrays.stream(parameters.split(" ")).mapToDouble(Double::valueOf).toArray();
    Parametric member = Family.spelled(family).orElseThrow().of(values);
    assertThat(member.density(x)).isCloseTo(density, within(1e-13));
    assertThat(member.cdf(x)).isCloseTo(cdf, within(1e-13));
  }

  @Test
  void bendtHasItsPublishedCdf() {
    double expected =
        (Math.exp(3 * 0.05) - Math.exp(3 * 0.4)) / (Math.exp(3 * 0.05) - Math.exp(3 * 0.78));
    assertThat(new Bendt(3, 0.05, 0.78).cdf(0.4)).isCloseTo(expected, within(1e-14));
  }

  @Test
  void hollandsHugetHasItsPublishedDensity() {
    double constant = 25 * 0.864 / (Math.exp(5 * 0.864) - 1 - 5 * 0.864);
    assertThat(new HollandsHuget(5, 0.864).density(0.4))
        .isCloseTo(constant * (0.864 - 0.4) / 0.864 * Math.exp(5 * 0.4), within(1e-13));
  }

  @Property(tries = 3000, seed = "1")
  void betaCdfIsTheLibrarys(
      @ForAll @DoubleRange(min = -2.5, max = 3.5) double logAlpha,
      @ForAll @DoubleRange(min = -2.5, max = 3.5) double logBeta,
      @ForAll @DoubleRange(min = -6, max = 6) double score) {
    Beta beta = new Beta(Math.pow(10, logAlpha), Math.pow(10, logBeta));
    double x = Math.min(Math.max(beta.mean() + score * beta.sd(), 1e-4), 1 - 1e-4);
    double below = RegularizedBeta.value(x, beta.alpha(), beta.beta());
    double above = RegularizedBeta.complement(x, beta.alpha(), beta.beta());
    assertThat(beta.cdf(x)).isCloseTo(below, within(1e-9 * below + 1e-200));
    assertThat(beta.survival(x)).isCloseTo(above, within(1e-9 * above + 1e-200));
  }

  @Property(tries = 1000, seed = "2")
  void betaQuantileIsRightToTheLastDigits(
      @ForAll @DoubleRange(min = -1.5, max = 5) double logAlpha,
      @ForAll @DoubleRange(min = -1.5, max = 5) double logBeta,
      @ForAll @DoubleRange(min = -6, max = 6) double score) {
    Beta beta = new Beta(Math.pow(10, logAlpha), Math.pow(10, logBeta));
    double p = Normal.STANDARD.cdf(score);
    double x = beta.quantile(p);
    double slack = 4 * Math.ulp(x);
    assertThat(p).isBetween(beta.cdf(x - slack) - 1e-10, beta.cdf(x + slack) + 1e-10);
  }

  @Test
  void aPointMassCountsByItsMassAndTheRestByDensity() {
    Mixture model =
        Mixture.of(
            List.of(new Component(0.75, new Uniform(0, 2)), new Component(0.25, new PointMass(0))));
    assertThat(model.components().get(0).isPointMass()).isTrue();
    assertThat(model.logLikelihood(0)).isEqualTo(Math.log(0.25));
    assertThat(model.logLikelihood(1)).isCloseTo(Math.log(0.375), within(1e-15));
    assertThat(model.quantile(0.25)).isZero();
    assertThat(model.continuousPart()).isEqualTo(Mixture.of(new Uniform(0, 2)));
  }

  @Test
  void theMedianOfTwoSeparatePartsIsTheLeastValueThatReachesIt() {
    Mixture model =
        Mixture.of(
            List.of(new Component(0.5, new Uniform(0, 1)), new Component(0.5, new Uniform(2, 3))));
    assertThat(model.quantile(0.5)).isCloseTo(1, within(1e-9));
  }

  @Test
  void aFarTailKeepsItsLogDensity() {
    Mixture model =
        Mixture.of(
            List.of(new Component(0.5, new Normal(0, 1)), new Component(0.5, new Normal(1, 1))));
    assertThat(model.logDensity(101))
        .isCloseTo(Math.log(0.5 / Math.sqrt(2 * Math.PI)) - 5000, within(1e-9));
  }

  @Test
  void weightsMustSumToOne() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Mixture.of(List.of(new Component(0.9, Normal.STANDARD))));
  }
}
