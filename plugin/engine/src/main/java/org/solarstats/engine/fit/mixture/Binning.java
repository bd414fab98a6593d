package org.solarstats.engine.fit.mixture;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Points gathered into a few hundred bins, on which a start costs the same however many values
 * there are. A bin keeps the means of its points' statistics, so one component's likelihood is
 * exact on the bins, and a mixture's is a close lower bound.
 */
final class Binning {
  private static final int CELLS = 4096;

  /** The cells span this many standard deviations of position each way; the end ones are open. */
  private static final double REACH = 8;

  /** A bin closes when it has 1/128 of the values or is 1/8 of a standard deviation wide. */
  private static final double FULL_SHARE = 1.0 / 128;

  private static final int WIDEST_IN_CELLS = (int) (CELLS / (2 * REACH) / 8);

  private final ComponentForm form;
  private final Points points;
  private final double origin;
  private final double cellsPerUnit;
  private final int[] binOfCell = new int[CELLS];
  private final int size;

  Binning(MixtureProblem problem) {
    form = problem.ascent().form();
    points = problem.points();
    Slice whole = Slice.of(form, points, 0, 1);
    double sd = Math.sqrt(whole.variance());
    origin = whole.mean() - REACH * sd;
    cellsPerUnit = CELLS / (2 * REACH * sd);
    double[] counts = new double[CELLS];
    for (int i = 0; i < points.size(); i++) {
      counts[cell(i)] += points.count(i);
    }
    int bins = 0;
    int firstCell = 0;
    double filled = Double.POSITIVE_INFINITY;
    for (int cell = 0; cell < CELLS; cell++) {
      if (counts[cell] > 0
          && (filled >= FULL_SHARE * points.total() || cell - firstCell >= WIDEST_IN_CELLS)) {
        bins++;
        firstCell = cell;
        filled = 0;
      }
      filled += counts[cell];
      binOfCell[cell] = Math.max(0, bins - 1);
    }
    size = bins;
  }

  private int cell(int point) {
    double position = form.position(points.first()[point], points.second()[point]);
    return Math.max(0, Math.min(CELLS - 1, (int) ((position - origin) * cellsPerUnit)));
  }

  /** All the points, by rising position. */
  Points all() {
    return means(List.of(sums(0, points.size())));
  }

  /** All the points in the cells that the bins are made of, which are far narrower. */
  Points inCells() {
    return means(List.of(sums(0, points.size(), IntStream.range(0, CELLS).toArray(), CELLS)));
  }

  /** Every bin's sums over a range of the points. */
  Points sums(int from, int to) {
    return sums(from, to, binOfCell, size);
  }

  private Points sums(int from, int to, int[] binOfCell, int size) {
    double[] first = new double[size];
    double[] second = new double[size];
    double[] counts = new double[size];
    for (int i = from; i < to; i++) {
      int bin = binOfCell[cell(i)];
      double count = points.count(i);
      first[bin] += count * points.first()[i];
      second[bin] += count * points.second()[i];
      counts[bin] += count;
    }
    return Points.counted(first, second, counts);
  }

  /** The bins that are not empty in several ranges together, from each range's {@link #sums}. */
  static Points means(List<Points> sums) {
    int size = sums.get(0).size();
    double[] first = new double[size];
    double[] second = new double[size];
    double[] counts = new double[size];
    int kept = 0;
    for (int bin = 0; bin < size; bin++) {
      for (Points range : sums) {
        first[kept] += range.first()[bin];
        second[kept] += range.second()[bin];
        counts[kept] += range.count(bin);
      }
      if (counts[kept] > 0) {
        first[kept] /= counts[kept];
        second[kept] /= counts[kept];
        kept++;
      }
    }
    return Points.counted(first, second, counts).part(0, kept);
  }
}
