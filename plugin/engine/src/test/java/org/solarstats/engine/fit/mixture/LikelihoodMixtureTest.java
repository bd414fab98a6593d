package org.solarstats.engine.fit.mixture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Scale;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.solarstats.engine.distribution.Beta;
import org.solarstats.engine.distribution.Component;
import org.solarstats.engine.distribution.Family;
import org.solarstats.engine.distribution.Mixture;
import org.solarstats.engine.distribution.Normal;
import org.solarstats.engine.fit.Domain;
import org.solarstats.engine.fit.Estimator;
import org.solarstats.engine.fit.Fit;
import org.solarstats.engine.fit.Recipe;
import org.solarstats.engine.fit.Sample;

class LikelihoodMixtureTest {
  private static final Domain UNIT = new Domain(0, 1, Domain.Ends.EXCLUDE);
  private static final LikelihoodMixture BETAS = LikelihoodMixture.of(Family.BETA, UNIT);
  private static final LikelihoodMixture NORMALS = LikelihoodMixture.of(Family.NORMAL, Domain.ALL);

  /** Made up, with peaks that overlap. */
  private static final Sample OVERLAPPING =
      Sample.of(
          .08, .15, .19, .24, .28, .31, .35, .38, .42, .47, .52, .58, .63, .66, .69, .70, .71, .72,
          .73, .74, .75, .76, .78, .81);

  private static Mixture model(Fit fit) {
    return fit.model().orElseThrow();
  }

  private static Mixture two(double weight, Beta first, Beta second) {
    return Mixture.of(List.of(new Component(weight, first), new Component(1 - weight, second)));
  }

  static void assertClose(Mixture found, Mixture expected, double percent) {
    assertThat(found.components()).hasSameSizeAs(expected.components());
    for (int k = 0; k < found.components().size(); k++) {
      Component one = found.components().get(k);
      Component other = expected.components().get(k);
      assertThat(one.weight()).isCloseTo(other.weight(), withinPercentage(percent));
      for (int p = 0; p < other.distribution().parameters().length; p++) {
        assertThat(one.distribution().parameters()[p])
            .isCloseTo(other.distribution().parameters()[p], withinPercentage(percent));
      }
    }
  }

  @Test
  void twoTightClustersDoNotCollapse() {
    // Each cluster's own maximum-likelihood Beta, by SciPy.
    Fit fit = BETAS.ofSize(2).fit(Sample.of(.18, .20, .22, .24, .26, .68, .70, .72, .74, .76));
    assertThat(fit.status()).isEqualTo("ok");
    assertThat(fit.parameters()).isEqualTo(5);
    assertClose(model(fit), two(0.5, new Beta(46.83, 166.05), new Beta(180.71, 70.27)), 0.01);
  }

  @Test
  void betasAgreeWithSciPysNelderMead() {
    Mixture found = model(BETAS.ofSize(2).fit(OVERLAPPING));
    assertClose(
        found,
        two(0.54741937, new Beta(2.47429179, 4.37225885), new Beta(67.159022, 25.232040)),
        1e-4);
    assertThat(OVERLAPPING.logLikelihood(found)).isCloseTo(10.0616769337, within(1e-9));
  }

  @Test
  void normalsAgreeWithScikitLearn() {
    assertClose(
        model(NORMALS.ofSize(2).fit(OVERLAPPING)),
        Mixture.of(
            List.of(
                new Component(0.52939805, new Normal(0.35003411, 0.16258025)),
                new Component(0.47060195, new Normal(0.72625274, 0.04662366)))),
        1e-3);
  }

  @Test
  void normalsDoNotDependOnTheUnitOrOrigin() {
    Mixture plain = model(NORMALS.ofSize(2).fit(OVERLAPPING));
    Mixture moved = model(NORMALS.ofSize(2).fit(OVERLAPPING.map(x -> 1e9 + 1000 * x)));
    assertThat((moved.quantile(0.3) - 1e9) / 1000).isCloseTo(plain.quantile(0.3), within(1e-6));
  }

  @Test
  void recoversKnownMixtures() {
    Mixture normals =
        Mixture.of(
            List.of(new Component(0.9, new Normal(-3, 2)), new Component(0.1, new Normal(1, 0.2))));
    // The first of these has an infinite density at 0, as the beam index has.
    Mixture beam = two(0.3, new Beta(0.4, 12), new Beta(20, 12));
    assertClose(
        model(BETAS.ofSize(3).fit(Sample.of(Synthetic.ideal(Synthetic.THREE, 4000)))),
        Synthetic.THREE,
        1);
    assertClose(model(BETAS.ofSize(2).fit(Sample.of(Synthetic.ideal(beam, 4000)))), beam, 1);
    assertClose(
        model(NORMALS.ofSize(2).fit(Sample.of(Synthetic.ideal(normals, 4000)))), normals, 1);
  }

  @Test
  void samplesThatCannotBeFittedGetAStatus() {
    double[] same = new double[10];
    Arrays.fill(same, 0.5);
    assertThat(BETAS.ofSize(2).fit(Sample.of(same))).isEqualTo(Fit.failed("all values are equal"));
    assertThat(BETAS.ofSize(2).fit(Sample.of(.1, .2, .6, .7, .8)))
        .isEqualTo(Fit.failed("too few values for 2 components"));
    assertThat(NORMALS.ofSize(2).fit(OVERLAPPING.map(x -> x * 1e200)).status())
        .contains("too extreme");
    assertThat(BETAS.ofSize(2).fit(OVERLAPPING.map(x -> 0.5 + x * 1e-9)).status())
        .contains("too nearly equal");
  }

  @Test
  void aStuckValueIsHeldAtTheLeastSpread() {
    Sample sample =
        Sample.of(
            DoubleStream.concat(
                    Arrays.stream(Synthetic.ideal(Synthetic.ONE, 900)),
                    DoubleStream.generate(() -> 0.9).limit(100))
                .toArray());
    Fit fit = NORMALS.ofSize(2).fit(sample);
    assertThat(fit.status()).isEqualTo("the component at 0.900 is held at the least spread");
    assertThat(model(fit).components().get(1).distribution().sd())
        .isCloseTo(0.02 * Math.sqrt(sample.centralMoment(2)), within(1e-12));
    assertThat(BETAS.ofSize(2).fit(sample).status()).endsWith("is held at the least spread");
  }

  @Test
  void aFewOutliersAreHeldAtTheLeastWeight() {
    double[] values = Synthetic.ideal(Mixture.of(new Normal(0, 1)), 1000);
    System.arraycopy(new double[] {19, 20, 21}, 0, values, 500, 3);
    Fit fit = NORMALS.ofSize(2).fit(Sample.of(values));
    assertThat(fit.status()).isEqualTo("the component at 20.0 is held at the least weight");
    assertThat(model(fit).components().get(1).weight()).isEqualTo(0.01);
  }

  @Test
  void noComponentSitsOnOneRoundedValue() {
    Sample rounded =
        Sample.of(Synthetic.series(Synthetic.TWO, 2000, 0, 2)).map(x -> Math.rint(x * 20) / 20);
    for (Component part : model(NORMALS.ofSize(5).fit(rounded)).components()) {
      assertThat(part.distribution().sd()).isGreaterThan(0.025 - 1e-9);
    }
  }

  @Test
  void aFrequencyTableGivesTheFitOfItsRows() {
    Sample rows =
        Sample.of(Synthetic.series(Synthetic.THREE, 3000, 0, 3)).map(x -> Math.rint(x * 500) / 500);
    Map<Double, Double> counts = new TreeMap<>();
    Arrays.stream(rows.values()).forEach(x -> counts.merge(x, 1.0, Double::sum));
    Sample table =
        Sample.counted(
            counts.keySet().stream().mapToDouble(x -> x).toArray(),
            counts.values().stream().mapToDouble(x -> x).toArray());
    for (LikelihoodMixture method : List.of(BETAS, NORMALS)) {
      assertClose(model(method.ofSize(3).fit(table)), model(method.ofSize(3).fit(rows)), 1e-6);
    }
  }

  @Test
  void aLargeSampleIsFinishedOnEveryValue() {
    // Copies of a sample have its maximum, which the narrow cells alone would miss.
    double[] once = Synthetic.series(Synthetic.THREE, 3000, 0, 5);
    double[] copies = new double[4 * once.length];
    Arrays.setAll(copies, i -> once[i % once.length]);
    Estimator estimator = BETAS.ofSize(3);
    assertClose(
        model(estimator.fit(Sample.of(copies))), model(estimator.fit(Sample.of(once))), 1e-6);
  }

  @Test
  void aRefitReachesTheTopInAFewPasses() {
    AtomicInteger passes = new AtomicInteger();
    Sample sample = Sample.of(Synthetic.series(Synthetic.TWO, 500, 0, 4));
    Fit refit = BETAS.ofSize(2, passes::incrementAndGet).refit(sample, Synthetic.TWO);
    assertClose(model(refit), model(BETAS.ofSize(2).fit(sample)), 0.01);
    assertThat(passes.get()).isBetween(2, 8);
  }

  @Test
  void aRefitFeelsOneValueInAMillion() {
    double[] values = {.2, .25, .3, .7, .75, .8};
    double[] counts = {1e5, 3e5, 1e5, 1e5, 3e5, 1e5};
    Estimator estimator = NORMALS.ofSize(2);
    Mixture base = model(estimator.fit(Sample.counted(values, counts)));
    counts[1]++;
    Mixture moved = model(estimator.refit(Sample.counted(values, counts), base));
    assertThat(moved.components().get(0).weight()).isCloseTo(500_001.0 / 1_000_001, within(1e-10));
  }

  @Test
  void cancellationIsCheckedWithinEachPassOverALargeSample() {
    double[] values = new double[200_000];
    Arrays.setAll(values, i -> OVERLAPPING.values()[i % OVERLAPPING.size()]);
    MixtureProblem problem = BETAS.problem(Sample.of(values), () -> {});
    AtomicInteger checks = new AtomicInteger();
    Runnable cancelling =
        () -> {
          if (checks.incrementAndGet() == 5) {
            throw new CancellationException();
          }
        };
    Parameters start = problem.parametersOf(Synthetic.TWO);
    assertThatThrownBy(
            () ->
                MixtureLikelihood.of(problem.ascent().form(), start, problem.points(), cancelling))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void aStoredRecipeGivesTheSameEstimator() {
    LikelihoodMixture method =
        new LikelihoodMixture(Family.BETA, UNIT, 3, new ComponentLimits(0.4, 0.05));
    Recipe stored = Recipe.parse("mle", method.recipe(2).text());
    assertThat(MixtureEstimators.of(stored).orElseThrow().fit(OVERLAPPING))
        .isEqualTo(method.ofSize(2).fit(OVERLAPPING))
        .isNotEqualTo(BETAS.ofSize(2).fit(OVERLAPPING));
  }

  @Property(tries = 150, seed = "1")
  void anySampleGivesABoundedModelOrAStatus(
      @ForAll @Size(max = 40) List<@DoubleRange(min = 0, max = 1) @Scale(9) Double> values,
      @ForAll @IntRange(min = 1, max = 4) int size,
      @ForAll boolean normal) {
    LikelihoodMixture method = normal ? NORMALS : BETAS;
    Sample sample =
        method.domain().interior(Sample.of(values.stream().mapToDouble(x -> x).toArray()));
    Fit fit = method.ofSize(size).fit(sample);
    if (sample.n() >= 3 * size && sample.sd() > 1e-3) {
      assertThat(fit.model()).isPresent();
    }
    fit.model()
        .ifPresent(
            model -> {
              assertThat(sample.logLikelihood(model)).isFinite();
              assertThat(model.components())
                  .hasSize(size)
                  .allMatch(part -> part.weight() * sample.n() > 2 - 1e-9);
            });
  }
}
