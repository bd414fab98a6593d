package org.solarstats.engine.fit.mixture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.ToDoubleFunction;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.solarstats.engine.distribution.Family;
import org.solarstats.engine.fit.Domain;
import org.solarstats.engine.fit.Sample;

/** The hand-written likelihood against a library, and its derivatives against differences. */
class MixtureLikelihoodTest {
  private static final Sample SAMPLE = Sample.of(Synthetic.series(Synthetic.THREE, 700, 0, 1));
  private static final double STEP = 1e-5;

  private static MixtureProblem problem(Family family) {
    return LikelihoodMixture.of(family, new Domain(0, 1, Domain.Ends.EXCLUDE))
        .problem(SAMPLE, () -> {});
  }

  private static MixtureLikelihood at(MixtureProblem problem, double[] vector) {
    return MixtureLikelihood.of(
        problem.ascent().form(), new Parameters(vector), problem.points(), () -> {});
  }

  private static double slope(ToDoubleFunction<double[]> function, double[] at, int by) {
    double[] above = at.clone();
    double[] below = at.clone();
    above[by] += STEP;
    below[by] -= STEP;
    return (function.applyAsDouble(above) - function.applyAsDouble(below)) / (2 * STEP);
  }

  @Test
  void valueAgreesWithCommonsStatistics() {
    MixtureProblem problem = problem(Family.BETA);
    double expected =
        SAMPLE.sum(
            x ->
                Math.log(
                    0.4 * BetaDistribution.of(6, 18).density(x)
                        + 0.6 * BetaDistribution.of(60, 20).density(x)));
    assertThat(at(problem, problem.parametersOf(Synthetic.TWO).toArray()).value())
        .isCloseTo(expected, within(1e-8));
  }

  @ParameterizedTest
  @EnumSource(names = {"BETA", "NORMAL"})
  void gradientIsTheSlopeOfTheValue(Family family) {
    MixtureProblem problem = problem(family);
    double[] vector = problem.parametersOf(Synthetic.TWO).toArray();
    double[] gradient = at(problem, vector).gradient();
    for (int p = 0; p < vector.length; p++) {
      assertThat(gradient[p])
          .isCloseTo(slope(v -> at(problem, v).value(), vector, p), within(1e-3));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"BETA", "NORMAL"})
  void curvatureAtTheTopIsTheSlopeOfTheGradient(Family family) {
    MixtureProblem problem = problem(family);
    // Two components on three peaks overlap, so that the information lost is large.
    Parameters start = problem.parametersOf(Synthetic.TWO);
    double[] top = problem.ascent().climb(start, problem.points(), 1e-13).parameters().toArray();
    double[][] curvature = at(problem, top).curvature();
    for (int p = 0; p < top.length; p++) {
      for (int q = 0; q < top.length; q++) {
        int row = p;
        assertThat(curvature[p][q])
            .isCloseTo(-slope(v -> at(problem, v).gradient()[row], top, q), within(0.02));
      }
    }
  }
}
