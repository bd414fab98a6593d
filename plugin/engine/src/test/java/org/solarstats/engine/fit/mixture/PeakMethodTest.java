package org.solarstats.engine.fit.mixture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.solarstats.engine.distribution.Beta;
import org.solarstats.engine.distribution.Component;
import org.solarstats.engine.distribution.Mixture;
import org.solarstats.engine.fit.Bins;
import org.solarstats.engine.fit.Domain;
import org.solarstats.engine.fit.Fit;
import org.solarstats.engine.fit.Recipe;
import org.solarstats.engine.fit.Sample;

/** Tables and equations are those of Assunção, Escobedo and Oliveira (2003). */
class PeakMethodTest {
  private static final Domain UNIT = new Domain(0, 1, Domain.Ends.EXCLUDE);
  private static final OptionalDouble TROUGH = OptionalDouble.empty();

  private static final Map<Double, double[]> TABLE_3 =
      Map.of(
          1.0, new double[] {0.5640, 0.3593, 0.0301, 0.7589, 0.0024},
          1.5, new double[] {0.5206, 0.3053, 0.0272, 0.7234, 0.0026},
          2.0, new double[] {0.4650, 0.2371, 0.0162, 0.6650, 0.0068},
          3.0, new double[] {0.4147, 0.1709, 0.0085, 0.5806, 0.0136});

  private static final Map<Double, double[]> TABLE_7 =
      Map.of(
          1.0, new double[] {0.233, 0.01344},
          1.5, new double[] {0.217, 0.01476},
          2.0, new double[] {0.212, 0.01523},
          3.0, new double[] {0.205, 0.01593});

  private static double[] weights(Fit fit) {
    return fit.model().orElseThrow().components().stream().mapToDouble(Component::weight).toArray();
  }

  private static double[] coefficients(Quadratic curve) {
    return new double[] {curve.a(), curve.b(), curve.c()};
  }

  @Test
  void table7GivesEquations25And26() {
    AirMassModel kd = new AirMassModel(PeakMethod.ONE_PEAK, TABLE_7);
    assertThat(coefficients(kd.quadratic(0)))
        .containsExactly(new double[] {0.0084, -0.047, 0.2708}, within(1e-4));
    assertThat(coefficients(kd.quadratic(1)))
        .containsExactly(new double[] {-0.0007, 0.0039, 0.0103}, within(1e-4));
  }

  @Test
  void table3GivesTheMeansOfTable4AsNearlyAsThePaperDoes() {
    AirMassModel kt = new AirMassModel(PeakMethod.TWO_PEAK, TABLE_3);
    Map<Integer, Quadratic> table4 =
        Map.of(
            0, new Quadratic(0.0292, -0.1995, 0.7499),
            1, new Quadratic(0.0341, -0.2403, 0.5844),
            3, new Quadratic(0.0078, -0.1272, 0.8916));
    table4.forEach(
        (moment, printed) -> {
          double[] fromTable4 = Arrays.stream(kt.airMasses()).map(printed::at).toArray();
          assertThat(kt.values(moment)).containsExactly(fromTable4, within(0.019));
          assertThat(kt.quadratic(moment).at(2)).isCloseTo(printed.at(2), within(0.019));
        });
    // Table 4 misprints this row; these are NumPy's polyfit.
    assertThat(coefficients(kt.quadratic(2)))
        .containsExactly(new double[] {0.00134545, -0.01688364, 0.04669091}, within(1e-8));
  }

  @Test
  void twoPeaksFollowEquations8And9And16() {
    Fit fit =
        PeakMethod.TWO_PEAK.model(new double[] {0.5640, 0.3593, 0.0301, 0.7589, 0.0024}, 0, 1);
    double x = 0.3593;
    assertThat(weights(fit)[0]).isCloseTo(0.1949 / 0.3996, within(1e-12));
    assertThat(fit.model().orElseThrow().components().get(0).distribution().parameters())
        .containsExactly(
            new double[] {
              (x * x - x * x * x) / 0.0301 - x, (x * x * x - 2 * x * x + x) / 0.0301 + x - 1, 0, 1
            },
            within(1e-12));
  }

  @Test
  void threePartsFollowEquations18And21To23() {
    // The first row of Table 5.
    double[] moments = {0.475, 0.0236, 0.00034, 0.8765, 0.0072};
    Fit fit = PeakMethod.THREE_PART.model(moments, 0, PeakMethod.beamCeiling(1));
    assertThat(weights(fit)).containsExactly(new double[] {0.23537, 0.525, 0.23963}, within(1e-5));
    List<Component> parts = fit.model().orElseThrow().components();
    assertThat(parts.get(1).distribution()).isEqualTo(new Beta(1, 1, 0, 0.75));
    assertThat(parts.get(2).distribution().mean()).isCloseTo(0.75 * 0.8765, within(1e-12));
    assertThat(parts.get(2).distribution().variance())
        .isCloseTo(0.75 * 0.75 * 0.0072, within(1e-12));
    assertThat(PeakMethod.beamCeiling(3)).isEqualTo(0.61);
  }

  @Test
  void impossibleMomentsGiveAStatus() {
    assertThat(PeakMethod.THREE_PART.model(new double[] {0.2, 0.02, 0.0003, 0.82, 0.01}, 0, 0.75))
        .isEqualTo(Fit.failed("the weight of part 3 is negative (-0.188)"));
    assertThat(PeakMethod.ONE_PEAK.model(new double[] {0.2, -0.001}, 0, 1).status())
        .startsWith("no Beta");
    assertThat(PeakMethod.TWO_PEAK.model(new double[] {0.5, 0.7, 0.01, 0.3, 0.01}, 0, 1).model())
        .isEmpty();
  }

  @Test
  void thereIsAModelBetweenTheClassesAndNoneBeyond() {
    AirMassModel kd = new AirMassModel(PeakMethod.ONE_PEAK, TABLE_7);
    // Eq. 25 at air mass 2.5.
    assertThat(kd.at(2.5, 0, 1).model().orElseThrow().mean()).isCloseTo(0.2058, within(1e-4));
    assertThat(kd.at(3.01, 0, 1)).isEqualTo(Fit.failed("outside the fitted air masses, 1 to 3"));
    assertThat(kd.at(0.99, 0, 1).model()).isEmpty();
    // From the residuals of NumPy's polyfit.
    assertThat(kd.r2(0)).isCloseTo(0.9807373, within(1e-6));
  }

  @Test
  void momentsAreThoseOfBinMidpointsOverNMinusOne() {
    Sample sample = Sample.of(0.101, 0.119, 0.165, 0.70, 0.745);
    Fit fit = new PeakEstimator(PeakMethod.TWO_PEAK, UNIT, 50, OptionalDouble.of(0.7)).fit(sample);
    // The midpoints are 0.11, 0.11 and 0.17, then 0.71 and 0.75.
    assertThat(PeakMethod.TWO_PEAK.moments().stream().mapToDouble(fit.details()::get).toArray())
        .containsExactly(new double[] {0.37, 0.13, 0.0012, 0.73, 0.0008}, within(1e-12));
  }

  @Test
  void twoPeaksAreRecoveredAndCutAtTheTrough() {
    Sample sample = Sample.of(Synthetic.ideal(Synthetic.TWO, 5000));
    PeakEstimator estimator = new PeakEstimator(PeakMethod.TWO_PEAK, UNIT, 50, TROUGH);
    Fit fit = estimator.fit(sample);
    // The true density is least at 0.556, and the clear peak has 0.2 % of its values below 0.6.
    assertThat(fit.details().get("cut")).isBetween(0.55, 0.6);
    LikelihoodMixtureTest.assertClose(fit.model().orElseThrow(), Synthetic.TWO, 3);
    Recipe stored = Recipe.parse("two-peak", estimator.withCutOf(fit).recipe().text());
    assertThat(stored.option("cut")).isPresent();
    assertThat(MixtureEstimators.of(stored).orElseThrow().fit(sample)).isEqualTo(fit);
  }

  @Test
  void aLongFlatTroughIsCutAtTheFootOfTheClearPeak() {
    double[] counts = new double[50];
    Arrays.fill(counts, 5, 35, 100);
    counts[10] = 300;
    counts[15] = 80;
    Arrays.fill(counts, 35, 40, 900);
    assertThat(Trough.of(new Bins(0, 1, 50), counts).orElseThrow()).isBetween(0.6, 0.7);
  }

  @Test
  void onePeakIsRecoveredAndHasNoTrough() {
    Sample sample = Sample.of(Synthetic.ideal(Synthetic.ONE, 5000));
    Fit fit = new PeakEstimator(PeakMethod.ONE_PEAK, UNIT, 50, TROUGH).fit(sample);
    LikelihoodMixtureTest.assertClose(fit.model().orElseThrow(), Synthetic.ONE, 0.5);
    assertThat(new PeakEstimator(PeakMethod.TWO_PEAK, UNIT, 50, TROUGH).fit(sample).status())
        .startsWith("no trough");
  }

  @Test
  void threePartsAreNearlyRecoveredFromTheirOwnModel() {
    // Only nearly: the paper takes each peak's moments with the uniform part beneath it.
    double[] moments = {0.475, 0.0236, 0.00034, 0.8765, 0.0072};
    Mixture truth = PeakMethod.THREE_PART.model(moments, 0, 0.75).model().orElseThrow();
    Domain domain = PeakEstimator.beamDomain(0.75, Domain.Ends.EXCLUDE);
    Fit fit =
        new PeakEstimator(PeakMethod.THREE_PART, domain, 50, OptionalDouble.of(0.54))
            .fit(Sample.of(Synthetic.ideal(truth, 5000)));
    assertThat(weights(fit)).containsExactly(new double[] {0.235, 0.525, 0.240}, within(0.01));
    assertThat(fit.details().get("mean_1")).isCloseTo(0.0236, within(0.002));
    assertThat(fit.details().get("mean_3")).isCloseTo(0.8765, within(0.01));
    assertThat(fit.details().get("variance_3")).isCloseTo(0.0072, within(0.002));
  }

  @Test
  void zerosBelongToTheFirstOfThreeParts() {
    Domain domain = PeakEstimator.beamDomain(0.68, Domain.Ends.EXCLUDE);
    Fit fit =
        new PeakEstimator(PeakMethod.THREE_PART, domain, 50, OptionalDouble.of(0.5))
            .fit(Sample.of(0, 0, 0, 0.03, 0.3, 0.55, 0.59, 0.61, 0.63, 0.9));
    assertThat(fit.details().get("mean_1")).isCloseTo(0.015 / 0.68, within(1e-12));
    assertThat(fit.model().orElseThrow().components()).noneMatch(Component::isPointMass);
  }
}
