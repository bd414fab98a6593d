package org.solarstats.engine.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solarstats.engine.distribution.Beta;
import org.solarstats.engine.distribution.Weibull;

/** The papers' parameters, recomputed from the means and standard deviations that they print. */
class PrintedTablesTest {
  private static Sample with(double mean, double sd) {
    return Sample.of(mean - sd, mean, mean + sd);
  }

  /** Bashahu and Ntirandekura, Table 1 (kt) and Table 2 (kd) without April. */
  @ParameterizedTest
  @CsvSource({
    "0.60, 0.2562, 1.5918, 1.0612", "0.59, 0.2210, 2.3286, 1.6182", "0.63, 0.2083, 2.7537, 1.6173",
    "0.61, 0.2116, 2.6293, 1.6810", "0.62, 0.2755, 1.3045, 0.7996", "0.58, 0.2507, 1.6662, 1.2066",
    "0.50, 0.2253, 1.9607, 1.9607", "0.44, 0.1931, 2.4666, 3.1393", "0.51, 0.2136, 2.2850, 2.1953",
    "0.55, 0.2610, 1.4489, 1.1855", "0.52, 0.2513, 1.5337, 1.4157", "0.52, 0.2519, 1.5272, 1.4097",
    "0.19, 0.1083, 2.3092, 9.8446", "0.24, 0.1051, 3.7396, 11.8422",
        "0.24, 0.0820, 6.2937, 19.9302",
    "0.26, 0.1137, 3.6178, 10.2969", "0.28, 0.1180, 3.7810, 9.7226",
        "0.26, 0.1015, 4.5967, 13.0829",
    "0.20, 0.0891, 3.8506, 15.4026", "0.22, 0.1056, 3.1507, 11.1707",
        "0.23, 0.1651, 1.2675, 4.2475",
    "0.23, 0.1633, 1.2956, 4.3374", "0.22, 0.1499, 1.4579, 5.1688"
  })
  void bashahu(double mean, double sd, double p, double q) {
    Beta beta = Moments.beta(with(mean, sd), 0, 1);
    assertThat(beta.alpha()).isCloseTo(p, withinPercentage(0.6));
    assertThat(beta.beta()).isCloseTo(q, withinPercentage(0.6));
  }

  @Test
  void bashahusAprilDiffuseIsMisprinted() {
    assertThat(Moments.beta(with(0.23, 0.1055), 0, 1).alpha() / 3.6697).isBetween(0.934, 0.936);
  }

  /** Chang (2010), Table 1. */
  @ParameterizedTest
  @CsvSource({
    "2.609, 0.940, 3.033, 2.920, 0.5180",
    "3.357, 0.632, 6.197, 3.612, 0.3484",
    "3.317, 0.679, 5.660, 3.588, 0.3743",
    "3.311, 0.723, 5.273, 3.595, 0.3987",
    "3.690, 1.455, 2.741, 4.147, 0.8024",
    "4.258, 1.305, 3.630, 4.724, 0.7196"
  })
  void chang(double mean, double sd, double k, double c, double logisticScale) {
    Weibull weibull = Moments.weibull(with(mean, sd));
    assertThat(weibull.shape()).isCloseTo(k, withinPercentage(1.1));
    assertThat(weibull.scale()).isCloseTo(c, withinPercentage(0.1));
    assertThat(Moments.logistic(with(mean, sd)).scale())
        .isCloseTo(logisticScale, withinPercentage(0.1));
  }
}
