package org.solarstats.engine.fit.mixture;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.solarstats.engine.fit.mixture.NewtonAscent.Summit;

/**
 * How well mixtures predict values that they were not fitted to. The stretches are dealt into folds
 * in turn, so that every fold has every season, and each fold is predicted from the others.
 */
final class HeldOutLikelihood {
  private static final int FOLDS = 10;

  /** For each value; far below the standard error of a comparison. */
  private static final double TOLERANCE = 1e-6;

  private final MixtureProblem problem;
  private final HeldOutBlocks stretches;
  private final List<Points> training;

  /** The problem's points are the stretches' values. */
  HeldOutLikelihood(MixtureProblem problem, Binning binning, HeldOutBlocks stretches) {
    this.problem = problem;
    this.stretches = stretches;
    List<Points> binned =
        IntStream.range(0, stretches.count())
            .mapToObj(s -> binning.sums(stretches.starts()[s], stretches.starts()[s + 1]))
            .toList();
    this.training =
        IntStream.range(0, FOLDS)
            .mapToObj(
                fold ->
                    Binning.means(
                        IntStream.range(0, binned.size())
                            .filter(s -> s % FOLDS != fold)
                            .mapToObj(binned::get)
                            .toList()))
            .toList();
  }

  /**
   * Each stretch's log-likelihood, in the values' own unit.
   *
   * @param rivals the best mixtures of one size on all the values, from which each fold's fit
   *     starts
   */
  double[] byStretch(List<Summit> rivals) {
    NewtonAscent ascent = problem.ascent();
    double[] scores = new double[stretches.count()];
    for (int fold = 0; fold < FOLDS; fold++) {
      Points others = training.get(fold);
      Parameters fitted =
          rivals.stream()
              .map(rival -> ascent.climb(rival.parameters(), others, TOLERANCE))
              .max(Comparator.comparingDouble(Summit::logLikelihood))
              .orElseThrow()
              .parameters();
      for (int s = fold; s < scores.length; s += FOLDS) {
        Points held = problem.points().part(stretches.starts()[s], stretches.starts()[s + 1]);
        scores[s] =
            MixtureLikelihood.of(ascent.form(), fitted, held, ascent.cancellation()).value()
                + held.total() * ascent.form().logScale();
      }
    }
    return scores;
  }
}
