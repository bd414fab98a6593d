package org.solarstats.engine.fit.mixture;

import org.solarstats.engine.distribution.Family;
import org.solarstats.engine.distribution.Mixture;
import org.solarstats.engine.fit.Domain;
import org.solarstats.engine.fit.Estimator;
import org.solarstats.engine.fit.Fit;
import org.solarstats.engine.fit.Recipe;
import org.solarstats.engine.fit.Sample;
import org.solarstats.engine.fit.SingleFamily;

/**
 * Beta or normal mixtures by maximum likelihood, from several starts and within guards against
 * collapse. Nothing in it is random.
 *
 * @param domain which values are taken; also the Betas' bounds
 * @param starts how many are tried for each size up to the one wanted
 */
public record LikelihoodMixture(Family family, Domain domain, int starts, ComponentLimits guards) {
  public static final int STANDARD_STARTS = 20;
  public static final int MOST_COMPONENTS = 8;

  /** A refit ends within about a hundredth of a standard error of the top. */
  private static final double REFIT_GAIN = 5e-5;

  private static final String STARTS = "starts";
  private static final String LEAST_SPREAD = "min-spread";
  private static final String LEAST_WEIGHT = "min-weight";

  public LikelihoodMixture {
    boolean bounded = Double.isFinite(domain.upper() - domain.lower());
    if (starts < 1 || !(family == Family.NORMAL || (family == Family.BETA && bounded))) {
      throw new IllegalArgumentException(starts + " starts of " + family + " on " + domain);
    }
  }

  /** With the standard starts and guards. */
  public static LikelihoodMixture of(Family family, Domain domain) {
    return new LikelihoodMixture(family, domain, STANDARD_STARTS, ComponentLimits.STANDARD);
  }

  static LikelihoodMixture of(Recipe recipe) {
    return new LikelihoodMixture(
        recipe.family(),
        recipe.domain(),
        recipe.option(STARTS).map(Integer::parseInt).orElse(STANDARD_STARTS),
        new ComponentLimits(
            recipe
                .option(LEAST_SPREAD)
                .map(Double::valueOf)
                .orElse(ComponentLimits.STANDARD.leastSpread()),
            recipe
                .option(LEAST_WEIGHT)
                .map(Double::valueOf)
                .orElse(ComponentLimits.STANDARD.leastWeight())));
  }

  public Recipe recipe(int size) {
    return Recipe.of(family, SingleFamily.MLE, domain)
        .with(MixtureEstimators.COMPONENTS, size)
        .with(STARTS, starts)
        .with(LEAST_SPREAD, guards.leastSpread())
        .with(LEAST_WEIGHT, guards.leastWeight());
  }

  /** The estimator of a mixture of this many components, not counting point masses. */
  public Estimator ofSize(int size) {
    return ofSize(size, () -> {});
  }

  /** The same, calling {@code cancellation}, which may throw, many times a second. */
  public Estimator ofSize(int size, Runnable cancellation) {
    if (size < 1 || size > MOST_COMPONENTS) {
      throw new IllegalArgumentException(size + " components");
    }
    return domain.around(
        new Estimator() {
          @Override
          public Fit fit(Sample sample) {
            MixtureProblem problem = problem(sample, cancellation);
            return problem
                .obstacle(size)
                .orElseGet(
                    () ->
                        problem.fitOf(
                            new MixtureSearch(problem, new Binning(problem), starts).best(size)));
          }

          @Override
          public Fit refit(Sample sample, Mixture near) {
            if (near.components().size() != size) {
              return fit(sample);
            }
            MixtureProblem problem = problem(sample, cancellation);
            Parameters start = problem.parametersOf(near);
            double tolerance = REFIT_GAIN / sample.n();
            return problem
                .obstacle(size)
                .orElseGet(
                    () ->
                        problem.fitOf(problem.ascent().climb(start, problem.points(), tolerance)));
          }
        });
  }

  MixtureProblem problem(Sample interior, Runnable cancellation) {
    return MixtureProblem.of(interior, family, domain, guards, cancellation);
  }
}
