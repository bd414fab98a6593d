package org.solarstats.engine.goodness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solarstats.engine.distribution.Beta;
import org.solarstats.engine.fit.Bins;
import org.solarstats.engine.fit.Sample;

class AgreementTest {
  private static final Sample TEN = Sample.of(.12, .31, .33, .45, .45, .52, .61, .68, .74, .93);

  /**
   * Table 1 of Bashahu and Ntirandekura: June, September and November. May's printed t repeats
   * June's, and its MBE and RMSE give 0.148.
   */
  @ParameterizedTest
  @CsvSource({
    "-0.0103, 0.0610, 0.514",
    "-0.0001, 0.0288, 0.010",
    "0.0003, 0.0344, 0.026",
    "-0.0030, 0.0610, 0.148"
  })
  void recomputesBashahusT(double mbe, double rmse, double t) {
    Agreement agreement = new Agreement(10, mbe, rmse, Double.NaN);
    assertThat(agreement.t()).isCloseTo(t, within(0.0005));
    assertThat(agreement.tCritical(0.01)).isCloseTo(3.250, within(0.0005));
  }

  /** NumPy's histogram and SciPy's Beta. */
  @ParameterizedTest
  @CsvSource({
    "FREQUENCIES, 0, 0.10438819856669622, -0.362112",
    "DENSITIES, 0, 0.521940992833481, -0.362112",
    "CUMULATIVE, 0.11984, 0.1490745853591416, 0.8110269387755104"
  })
  void binnedStatisticsAgreeWithNumPy(BinnedComparison binned, double mbe, double rmse, double r2) {
    Agreement found = binned.compare(TEN, new Beta(2, 3), new Bins(0, 1, 5));
    assertThat(new double[] {found.mbe(), found.rmse(), found.r2()})
        .containsExactly(new double[] {mbe, rmse, r2}, within(1e-12));
  }

  @Test
  void binnedMbeAndTAreZeroForAnAbsurdModel() {
    Agreement found =
        BinnedComparison.FREQUENCIES.compare(TEN, new Beta(200, 1), new Bins(0, 1, 10));
    assertThat(found.mbe()).isZero();
    assertThat(found.t()).isZero();
    assertThat(found.r2()).isNegative();
  }

  /** SciPy's quad of the survival function, over 2,001 thresholds. */
  @Test
  void theErrorInUtilizabilityAgreesWithSciPy() {
    assertThat(Utilizability.largestError(EmpiricalDistribution.of(TEN), new Beta(2, 3)))
        .isCloseTo(-0.104906, within(1e-4));
  }

  @ParameterizedTest
  @CsvSource({
    "false, 0.01, 0, 0.04, GOOD",
    "false, 0.08, 0, 0.2, UNDETECTED",
    "true, 0.02, 0.01, 0.03, SMALL",
    "true, 0.04, 0.01, 0.07, PERHAPS_SMALL",
    "true, 0.06, 0.03, 0.09, PROBABLY_MATTERS",
    "true, 0.1, 0.06, 0.14, MATTERS",
    "false, 0.1, 0.06, 0.14, MATTERS"
  })
  void aVerdictWeighsDetectionAndSize(
      boolean detected, double error, double low, double high, Verdict verdict) {
    assertThat(Verdict.of(detected, error, low, high, 0.05)).isEqualTo(verdict);
  }
}
