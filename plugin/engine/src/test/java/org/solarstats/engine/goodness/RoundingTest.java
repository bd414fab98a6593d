package org.solarstats.engine.goodness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.solarstats.engine.fit.Sample;

class RoundingTest {
  private static double step(DoubleUnaryOperator shown) {
    double[] values = Synthetic.values(Synthetic.BETA, Synthetic.scores(500, 0, 1));
    return Rounding.detect(
            EmpiricalDistribution.of(Sample.of(Arrays.stream(values).map(shown).toArray())))
        .step();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 0.05, 0.01, 0.001})
  void findsTheStep(double step) {
    assertThat(step(x -> Math.rint(x / step) * step)).isCloseTo(step, within(1e-12));
  }

  @Test
  void findsItAfterAChangeOfUnitAndInTheMidpointsOfBins() {
    assertThat(step(x -> Math.rint(Math.rint(x * 2000) / 360 * 1e6) / 1e6))
        .isCloseTo(1 / 360.0, within(1e-8));
    assertThat(step(x -> Math.floor(x * 10) / 10 + 0.05)).isCloseTo(0.1, within(1e-12));
  }

  @Test
  void repeatedValuesAloneAreNoRounding() {
    assertThat(step(x -> x)).isZero();
    assertThat(step(x -> x < 0.4 ? 0 : x)).isZero();
    assertThat(step(x -> Math.sqrt(Math.rint(x * 20)))).isZero();
    assertThat(Rounding.detect(EmpiricalDistribution.of(Sample.of(1, 2, 3, 4, 5, 6))).step())
        .isZero();
  }
}
