package org.solarstats.engine.fit.mixture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.solarstats.engine.fit.Fit;
import org.solarstats.engine.fit.Sample;
import org.solarstats.engine.fit.mixture.ComponentCountComparison.Candidate;
import org.solarstats.engine.fit.mixture.ComponentCountComparison.Criterion;
import org.solarstats.engine.fit.mixture.NewtonAscent.Summit;

/** Makes one {@link ComponentCountComparison}. */
final class ComponentCountSelection {
  /** A size's fit, and its score in each stretch; under BIC the whole sample is one stretch. */
  private record Trial(int size, Fit fit, double logLikelihood, double bic, double[] scores) {
    double total() {
      return Arrays.stream(scores).sum();
    }

    boolean eligible() {
      return size == 1 || fit.status().equals(Fit.OK);
    }
  }

  private final LikelihoodMixture method;
  private final int most;
  private final Runnable cancellation;
  private Criterion criterion = Criterion.BIC;
  private List<Candidate> candidates = List.of();
  private int chosen = 1;

  ComponentCountSelection(LikelihoodMixture method, int most, Runnable cancellation) {
    this.method = method;
    this.most = most;
    this.cancellation = cancellation;
  }

  /** The cutter is given the values between the bounds. */
  ComponentCountComparison on(Sample sample, Function<Sample, Optional<HeldOutBlocks>> cutter) {
    Fit fit =
        method.domain().around(interior -> choose(interior, cutter.apply(interior))).fit(sample);
    return new ComponentCountComparison(fit, chosen, criterion, candidates);
  }

  private Fit choose(Sample interior, Optional<HeldOutBlocks> stretches) {
    criterion =
        stretches
            .map(cut -> cut.wholeDays() ? Criterion.HELD_OUT_DAYS : Criterion.HELD_OUT_ROWS)
            .orElse(Criterion.BIC);
    MixtureProblem problem =
        method.problem(stretches.map(HeldOutBlocks::values).orElse(interior), cancellation);
    Optional<Fit> obstacle = problem.obstacle(1);
    if (obstacle.isPresent()) {
      return obstacle.get();
    }
    List<Trial> trials = trials(problem, stretches);
    if (trials.get(0).fit().model().isEmpty()) {
      return trials.get(0).fit();
    }
    Trial best =
        trials.stream()
            .filter(Trial::eligible)
            .max(Comparator.comparingDouble(Trial::total))
            .orElseThrow();
    candidates = trials.stream().map(trial -> against(best, trial, interior.n())).toList();
    chosen =
        candidates.stream()
            .filter(size -> size.eligible() && size.gain() >= -size.standardError())
            .mapToInt(Candidate::size)
            .findFirst()
            .orElse(1);
    return trials.get(chosen - 1).fit();
  }

  private List<Trial> trials(MixtureProblem problem, Optional<HeldOutBlocks> stretches) {
    Binning binning = new Binning(problem);
    MixtureSearch search = new MixtureSearch(problem, binning, method.starts());
    Optional<HeldOutLikelihood> heldOut =
        stretches.map(cut -> new HeldOutLikelihood(problem, binning, cut));
    List<Trial> trials = new ArrayList<>();
    for (int size = 1;
        size <= most && problem.obstacle(size).isEmpty() && !hasPeaked(trials);
        size++) {
      Summit summit = search.best(size);
      List<Summit> rivals = search.onBins(size);
      double logLikelihood = problem.logLikelihood(summit);
      double bic =
          MixtureProblem.parameterCount(size) * Math.log(problem.points().total())
              - 2 * logLikelihood;
      double[] scores = heldOut.map(held -> held.byStretch(rivals)).orElse(new double[] {-bic / 2});
      trials.add(new Trial(size, problem.fitOf(summit), logLikelihood, bic, scores));
    }
    return trials;
  }

  /** Whether the last two sizes both predict worse than a smaller one. They cost the most. */
  private static boolean hasPeaked(List<Trial> trials) {
    return trials.stream().max(Comparator.comparingDouble(Trial::total)).stream()
        .anyMatch(best -> best.size() + 2 <= trials.size());
  }

  /** Both sizes predict the same stretches, so the standard error is that of paired differences. */
  private static Candidate against(Trial best, Trial trial, double n) {
    int stretches = trial.scores().length;
    double[] differences = new double[stretches];
    Arrays.setAll(differences, s -> trial.scores()[s] - best.scores()[s]);
    double error = stretches == 1 ? 0 : Math.sqrt(stretches) * Sample.of(differences).sd();
    return new Candidate(
        trial.size(),
        trial.logLikelihood(),
        trial.bic(),
        trial.total() / n,
        (trial.total() - best.total()) / n,
        error / n,
        trial.eligible(),
        trial.fit().status());
  }
}
