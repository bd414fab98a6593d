package org.solarstats.engine.fit.mixture;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.solarstats.engine.fit.mixture.NewtonAscent.Summit;

/**
 * The most likely mixtures of one sample, size by size. Every start climbs on the binned values,
 * and only the best go on to climb on all of them.
 */
final class MixtureSearch {
  /** Gains in log-likelihood for each value at which a climb ends. */
  private static final double ROUGH = 1e-7;

  private static final double EXACT = 1e-10;

  /** Summits on the bins that differ by less than this for each value are taken for one. */
  private static final double SAME = 1e-5;

  /** Binning may change the order of summits that differ by less than this for each value. */
  private static final double RIVAL = 1e-3;

  private static final int MOST_RIVALS = 3;

  /** Above this many points, rivals are judged on narrow cells, and one alone meets every value. */
  private static final int LARGE = 10_000;

  private final NewtonAscent ascent;
  private final Points points;
  private final Points binned;
  private final Points judged;
  private final int starts;
  private final List<List<Summit>> summitsBySize = new ArrayList<>();

  MixtureSearch(MixtureProblem problem, Binning binning, int starts) {
    this.ascent = problem.ascent();
    this.points = problem.points();
    this.binned = binning.all();
    this.judged = isLarge() ? binning.inCells() : points;
    this.starts = starts;
  }

  Summit best(int size) {
    List<Summit> summits = onBins(size);
    double enough = summits.get(0).logLikelihood() - RIVAL * points.total();
    Summit best =
        summits.stream()
            .filter(summit -> summit.logLikelihood() >= enough)
            .map(summit -> ascent.climb(summit.parameters(), judged, EXACT))
            .max(Comparator.comparingDouble(Summit::logLikelihood))
            .orElseThrow();
    return isLarge() ? ascent.climb(best.parameters(), points, EXACT) : best;
  }

  private boolean isLarge() {
    return points.size() > LARGE;
  }

  /** The few best different summits on the bins, the highest first. */
  List<Summit> onBins(int size) {
    Starts places = new Starts(ascent.form(), binned);
    while (summitsBySize.size() < size) {
      int known = summitsBySize.size();
      summitsBySize.add(
          climb(
              known == 0
                  ? List.of(places.single())
                  : places.after(summitsBySize.get(known - 1).get(0).parameters(), starts)));
    }
    return summitsBySize.get(size - 1);
  }

  private List<Summit> climb(List<Parameters> from) {
    List<Summit> summits = new ArrayList<>();
    for (Parameters start : from) {
      summits.add(ascent.climb(start, binned, ROUGH));
    }
    summits.sort(Comparator.comparingDouble(Summit::logLikelihood).reversed());
    List<Summit> different = new ArrayList<>(summits.subList(0, 1));
    for (Summit summit : summits) {
      double gap = different.get(different.size() - 1).logLikelihood() - summit.logLikelihood();
      if (different.size() < MOST_RIVALS && gap > SAME * binned.total()) {
        different.add(summit);
      }
    }
    return different;
  }
}
