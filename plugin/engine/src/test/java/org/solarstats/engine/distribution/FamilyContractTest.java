package org.solarstats.engine.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What every family, and a mixture of them, must satisfy. The integrals are Gauss-Legendre's. */
class FamilyContractTest {
  private static final GaussIntegratorFactory RULES = new GaussIntegratorFactory();
  private static final double[] SHARES = {1e-6, 0.01, 0.2, 0.5, 0.77, 0.99, 1 - 1e-6};

  static Stream<Mixture> models() {
    Mixture mixed =
        Mixture.of(
            List.of(
                new Component(0.1, new PointMass(0)),
                new Component(0.4, new Beta(2, 9)),
                new Component(0.05, new PointMass(0.5)),
                new Component(0.45, new Gamma(3, 0.1, 0.64))));
    return Stream.concat(Members.all().map(Mixture::of), Stream.of(mixed));
  }

  @ParameterizedTest
  @MethodSource("models")
  void densityAndMassesSumToOne(Mixture model) {
    assertThat(expectation(model, x -> 1, Double.NEGATIVE_INFINITY)).isCloseTo(1, within(1e-7));
  }

  @ParameterizedTest
  @MethodSource("models")
  void momentsAreTheIntegrals(Mixture model) {
    double from = Double.NEGATIVE_INFINITY;
    assertThat(model.mean()).isCloseTo(expectation(model, x -> x, from), within(1e-6));
    assertThat(model.variance())
        .isCloseTo(expectation(model, x -> Math.pow(x - model.mean(), 2), from), within(1e-6));
  }

  @ParameterizedTest
  @MethodSource("models")
  void survivalAndExcessAreTheIntegrals(Mixture model) {
    for (double share : SHARES) {
      double t = model.quantile(share);
      assertThat(model.survival(t)).isCloseTo(expectation(model, x -> 1, t), within(1e-7));
      assertThat(model.excess(t)).isCloseTo(expectation(model, x -> x - t, t), within(1e-6));
      assertThat(model.cdf(t) + model.survival(t)).isCloseTo(1, within(1e-12));
    }
    assertThat(model.excess(-1000)).isCloseTo(model.mean() + 1000, within(1e-9));
    assertThat(model.excess(1e6)).isCloseTo(0, within(1e-12));
  }

  @ParameterizedTest
  @MethodSource("models")
  void quantileInvertsTheCdf(Mixture model) {
    for (double share : SHARES) {
      double x = model.quantile(share);
      assertThat(share).isBetween(model.cdfBelow(x) - 1e-10, model.cdf(x) + 1e-10);
    }
    assertThatIllegalArgumentException().isThrownBy(() -> model.quantile(1.5));
  }

  @ParameterizedTest
  @MethodSource("models")
  void nothingLiesOutsideTheSupport(Mixture model) {
    assertThat(model.cdfBelow(model.lower())).isZero();
    assertThat(model.survival(model.upper())).isZero();
    assertThat(model.cdf(Double.NEGATIVE_INFINITY)).isZero();
    assertThat(model.cdf(Double.POSITIVE_INFINITY)).isCloseTo(1, within(1e-15));
    for (double x : new double[] {model.lower() - 0.01, model.upper() + 0.01}) {
      assertThat(Double.isFinite(x) ? model.density(x) : 0).isZero();
    }
  }

  @ParameterizedTest
  @MethodSource("models")
  void logDensityIsTheLogOfTheDensity(Mixture model) {
    double x = model.quantile(0.77);
    assertThat(Math.exp(model.logDensity(x))).isCloseTo(model.density(x), withinPercentage(1e-10));
  }

  @ParameterizedTest
  @EnumSource
  void isRebuiltFromItsSpellingAndParameters(Family family) {
    for (Parametric member : Members.of(family)) {
      assertThat(Family.spelled(member.family().spelling()).orElseThrow().of(member.parameters()))
          .isEqualTo(member);
      for (int p = 0; p < family.parameters().size(); p++) {
        double[] broken = member.parameters();
        broken[p] = Double.NaN;
        assertThatIllegalArgumentException().isThrownBy(() -> family.of(broken));
      }
    }
  }

  /** E[f(X); X above a value]. */
  private static double expectation(Mixture model, DoubleUnaryOperator f, double above) {
    double sum = 0;
    for (Component component : model.components()) {
      Parametric part = component.distribution();
      if (component.isPointMass()) {
        sum += part.mean() > above ? component.weight() * f.applyAsDouble(part.mean()) : 0;
        continue;
      }
      // The pieces shrink towards both ends, where a density may be infinite.
      double[] cuts =
          IntStream.rangeClosed(-60, 60)
              .mapToDouble(eighths -> eighths / 8.0)
              .map(z -> Math.max(part.quantile(Normal.STANDARD.cdf(z)), above))
              .distinct()
              .toArray();
      for (int i = 1; i < cuts.length; i++) {
        sum +=
            component.weight()
                * RULES
                    .legendre(8, cuts[i - 1], cuts[i])
                    .integrate(x -> f.applyAsDouble(x) * part.density(x));
      }
    }
    return sum;
  }
}
