package org.solarstats.engine.steps.gof;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.solarstats.engine.distribution.Component;
import org.solarstats.engine.distribution.Mixture;
import org.solarstats.engine.fit.Domain;
import org.solarstats.engine.fit.Estimator;
import org.solarstats.engine.fit.Recipe;
import org.solarstats.engine.fit.Sample;
import org.solarstats.engine.fit.SingleFamily;
import org.solarstats.engine.fit.mixture.MixtureEstimators;
import org.solarstats.engine.goodness.NullHypothesis;
import org.solarstats.engine.model.StoredModel;

/** When a test fits its model anew to each resample. */
enum Refitting {
  AUTO,
  ALWAYS,
  NEVER;

  /**
   * In probability, times √n. Parameters printed to three digits lie this close to the fit that
   * they came from, and a model from other data does so about once in a thousand times.
   */
  private static final double SAME_FIT = 0.02;

  private static final int USUAL_BINS = 10;

  /** Of a model that has parameters. */
  NullHypothesis hypothesis(StoredModel stored, Sample sample) {
    Mixture model = stored.model().orElseThrow();
    NullHypothesis given = new NullHypothesis(model, stored.domain(), Optional.empty());
    if (this == NEVER) {
      return given;
    } else if (stored.recipe().isPresent()) {
      boolean refits = this == ALWAYS || stored.wasFittedTo(sample);
      return refits ? new NullHypothesis(model, stored.domain(), stored.estimator()) : given;
    }
    List<NullHypothesis> candidates = candidates(model, stored.method());
    return candidates.stream()
        .filter(candidate -> reproduces(candidate, sample))
        .findFirst()
        .or(() -> candidates.stream().filter(unused -> this == ALWAYS).findFirst())
        .orElse(given);
  }

  /** The ways in which a typed-in model may have been fitted, its stated method first. */
  private static List<NullHypothesis> candidates(Mixture model, String stated) {
    if (model.components().stream().allMatch(Component::isPointMass)) {
      return List.of();
    }
    Mixture curve = model.continuousPart();
    List<Component> parts = curve.components();
    if (parts.stream().map(part -> part.distribution().family()).distinct().count() > 1) {
      return List.of();
    }
    boolean masses = parts.size() < model.components().size();
    Domain domain =
        new Domain(curve.lower(), curve.upper(), masses ? Domain.Ends.MASS : Domain.Ends.EXCLUDE);
    return Stream.of(stated, SingleFamily.MLE, SingleFamily.MOMENTS, SingleFamily.BINNED_MOMENTS)
        .distinct()
        .map(
            method ->
                estimator(
                    Recipe.of(parts.get(0).distribution().family(), method, domain), parts.size()))
        .filter(Optional::isPresent)
        .map(estimator -> new NullHypothesis(model, domain, estimator))
        .toList();
  }

  private static Optional<Estimator> estimator(Recipe recipe, int components) {
    try {
      if (components == 1) {
        return SingleFamily.estimator(recipe.with(SingleFamily.BINS, USUAL_BINS));
      }
      return recipe.method().equals(SingleFamily.MLE)
          ? MixtureEstimators.of(recipe.with(MixtureEstimators.COMPONENTS, components))
          : Optional.empty();
    } catch (IllegalArgumentException e) {
      // The family has no such method, as a Weibull has no bins.
      return Optional.empty();
    }
  }

  private static boolean reproduces(NullHypothesis candidate, Sample sample) {
    Mixture model = candidate.model();
    double allowed = SAME_FIT / Math.sqrt(sample.n());
    return candidate
        .refit()
        .flatMap(estimator -> estimator.refit(sample, model).model())
        .filter(
            fitted ->
                DoubleStream.of(0.1, 0.3, 0.5, 0.7, 0.9)
                    .map(model::quantile)
                    .allMatch(x -> Math.abs(fitted.cdf(x) - model.cdf(x)) <= allowed))
        .isPresent();
  }
}
