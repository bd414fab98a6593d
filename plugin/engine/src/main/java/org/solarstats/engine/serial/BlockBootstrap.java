package org.solarstats.engine.serial;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Resamples of whole days, or of other stretches, of the data's ranks. A clear day keeps its run of
 * nearly equal values and a broken one its scatter, which no correlation describes.
 *
 * <p>Weather also lasts from one block to the next. So the blocks are put in order from dull to
 * bright, and an AR(1) series picks from that order. Each block is as likely as any other, and the
 * means of successive blocks are as correlated as in the data.
 */
final class BlockBootstrap implements Resampler {
  private final int[] ranks;

  /** Where each block starts, and at the end the number of values. */
  private final int[] starts;

  private final int[] dullToBright;
  private final Autoregression succession;
  private final double rho;
  private final double worth;

  /** Values with the same label, which never falls, are one block. */
  BlockBootstrap(double[] values, double[] scores, long[] labels, UniformRandomProvider random) {
    ranks = Ranks.of(values, random);
    starts = startsOf(labels);
    worth = worth(labels);
    int count = starts.length - 1;
    double[] means = new double[count];
    for (int block = 0; block < count; block++) {
      double sum = Arrays.stream(scores, starts[block], starts[block + 1]).sum();
      means[block] = sum / (starts[block + 1] - starts[block]);
    }
    dullToBright = Ranks.inverse(Ranks.of(means, random));
    succession =
        Autoregression.at(Arrays.stream(starts, 0, count).mapToLong(i -> labels[i]).toArray());
    rho = succession.estimate(Ranks.normalScores(means), random);
  }

  /** Where each run of equal labels starts, and at the end their number. */
  static int[] startsOf(long[] labels) {
    return IntStream.rangeClosed(0, labels.length)
        .filter(i -> i == 0 || i == labels.length || labels[i] != labels[i - 1])
        .toArray();
  }

  /** How many blocks of equal length would be worth as much as these: (Σ length)² / Σ length². */
  static double worth(long[] labels) {
    int[] starts = startsOf(labels);
    double squares =
        IntStream.range(1, starts.length)
            .mapToDouble(i -> Math.pow(starts[i] - starts[i - 1], 2))
            .sum();
    return Math.pow(labels.length, 2) / squares;
  }

  /** The spread of m blocks is only estimated, and Student's t has variance m/(m − 2). */
  @Override
  public double shortfall() {
    return worth / (worth - 2);
  }

  @Override
  public Function<UniformRandomProvider, int[]> counting(double[] edges) {
    int count = dullToBright.length;
    int[] cellOfRank = new int[ranks.length];
    for (int rank = 0, cell = 0; rank < ranks.length; rank++) {
      while ((rank + 0.5) / ranks.length > edges[cell + 1]) {
        cell++;
      }
      cellOfRank[rank] = cell;
    }
    Content[] contents = new Content[count];
    Arrays.setAll(contents, i -> content(dullToBright[i], cellOfRank));
    CellFinder picker =
        new CellFinder(
            IntStream.rangeClosed(0, count).mapToDouble(i -> (double) i / count).toArray());
    return random -> {
      int[] picks = picker.count(succession.drawNear(rho, random));
      int[] counts = new int[edges.length - 1];
      for (int i = 0; i < count; i++) {
        if (picks[i] > 0) {
          contents[i].addTo(counts, picks[i]);
        }
      }
      return counts;
    };
  }

  private Content content(int block, int[] cellOfRank) {
    long[] cells =
        Arrays.stream(ranks, starts[block], starts[block + 1])
            .mapToLong(rank -> cellOfRank[rank])
            .sorted()
            .toArray();
    int[] runs = startsOf(cells);
    return new Content(
        Arrays.stream(runs, 0, runs.length - 1).map(i -> (int) cells[i]).toArray(),
        IntStream.range(1, runs.length).map(i -> runs[i] - runs[i - 1]).toArray());
  }

  /** The cells that a block has values in, and how many. */
  private record Content(int[] cells, int[] values) {
    void addTo(int[] counts, int times) {
      for (int i = 0; i < cells.length; i++) {
        counts[cells[i]] += times * values[i];
      }
    }
  }
}
