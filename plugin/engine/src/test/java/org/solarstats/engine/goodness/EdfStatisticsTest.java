package org.solarstats.engine.goodness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.solarstats.engine.distribution.Beta;
import org.solarstats.engine.distribution.Component;
import org.solarstats.engine.distribution.Distribution;
import org.solarstats.engine.distribution.Mixture;
import org.solarstats.engine.distribution.Normal;
import org.solarstats.engine.distribution.PointMass;
import org.solarstats.engine.distribution.RandomStreams;
import org.solarstats.engine.distribution.Uniform;
import org.solarstats.engine.fit.Sample;

class EdfStatisticsTest {
  private static EdfStatistics between(Distribution model, double... values) {
    return EdfStatistics.between(EmpiricalDistribution.of(Sample.of(values)), model, Rounding.NONE);
  }

  /** SciPy 1.10: kstest, cramervonmises, and the sum for A² on its cdf. */
  @Test
  void agreeWithSciPyOnASampleWithATie() {
    EdfStatistics found = between(new Beta(2, 3), .93, .12, .31, .33, .45, .45, .52, .61, .68, .74);
    assertThat(found.ks()).isCloseTo(0.30901875, within(1e-12));
    assertThat(found.cvm()).isCloseTo(0.26557491010691947, within(1e-12));
    assertThat(found.ad()).isCloseTo(1.6837541201390707, within(1e-7));
  }

  /** SciPy 1.10, with logcdf and logsf. The cdf of 12 rounds to 1. */
  @Test
  void aFarOutlierKeepsAndersonDarlingFinite() {
    assertThat(between(Normal.STANDARD, -1, -0.5, 0, 0.4, 12).ad())
        .isCloseTo(14.600389478870639, within(1e-6));
  }

  @Test
  void valuesThatTheModelRulesOutCountAgainstIt() {
    EdfStatistics above = between(new Uniform(0, 1), 0.25, 0.5, 1.5, 2);
    assertThat(above.ks()).isEqualTo(0.5);
    assertThat(above.ad()).isInfinite();
    assertThat(between(new Uniform(0, 1), -1, 0.5).ad()).isInfinite();
  }

  /**
   * G − u rises straight to 0.25 over the mass, and the rest of the sample is at 1/2 of its part.
   */
  @Test
  void aPointMassIsComparedAsAWhole() {
    Mixture model =
        Mixture.of(
            List.of(new Component(0.5, new PointMass(0)), new Component(0.5, new Uniform(0, 1))));
    EdfStatistics found = between(model, 0, 0, 0, 0.5);
    assertThat(found.ks()).isCloseTo(0.25, within(1e-15));
    assertThat(found.cvm()).isCloseTo(4 * 0.25 * 0.25 / 3, within(1e-15));
    assertThat(between(Mixture.of(new PointMass(3)), 3, 3)).isEqualTo(new EdfStatistics(0, 0, 0));
  }

  @Test
  void roundedValuesInTheModelsProportionsHaveNoDistance() {
    EmpiricalDistribution tally =
        EmpiricalDistribution.of(
            Sample.counted(new double[] {0, 0.25, 0.5, 0.75, 1}, new double[] {1, 2, 2, 2, 1}));
    assertThat(EdfStatistics.between(tally, new Uniform(0, 1), new Rounding(0, 0.25)))
        .isEqualTo(new EdfStatistics(0, 0, 0));
  }

  /** The sums of D'Agostino and Stephens, "Goodness-of-Fit Techniques" (1986). */
  @Property(tries = 60, seed = "1")
  void equalTheTextbookSums(@ForAll @IntRange(min = 1, max = 3000) int n, @ForAll long seed) {
    UniformRandomProvider random = RandomStreams.of(seed);
    double[] u = random.doubles(n).map(x -> Math.pow(x, 1.1)).toArray();
    EdfStatistics found = between(new Uniform(0, 1), u);
    Arrays.sort(u);
    double ks = 0;
    double cvm = 1 / (12.0 * n);
    double ad = -n;
    for (int i = 0; i < n; i++) {
      ks = Math.max(ks, Math.max((i + 1.0) / n - u[i], u[i] - (double) i / n));
      cvm += Math.pow(u[i] - (2 * i + 1) / (2.0 * n), 2);
      ad -= (2 * i + 1) * (Math.log(u[i]) + Math.log1p(-u[n - 1 - i])) / n;
    }
    assertThat(found.ks()).isCloseTo(ks, within(1e-12));
    assertThat(found.cvm()).isCloseTo(cvm, within(1e-9));
    assertThat(found.ad()).isCloseTo(ad, within(2e-7 * ad));
  }
}
