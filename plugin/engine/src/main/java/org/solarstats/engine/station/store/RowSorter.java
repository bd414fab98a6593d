package org.solarstats.engine.station.store;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.LongStream;
import org.solarstats.engine.run.Monitor;

/**
 * Hands over a spool's rows by station and time, and those that tie in the order of the files. One
 * range of keys is in memory at a time, and only the blocks that reach into it are read.
 */
public final class RowSorter {
  private static final int TIME_BITS = 47;
  private static final int CELLS_IN_MEMORY = 1 << 21;
  private static final int SAMPLES_IN_A_RANGE = 64;

  private final RowBlocks spool;
  private final int[] ranks;
  private final int rowsInMemory;
  private final Monitor monitor;
  private final long[] lowest;
  private final long[] highest;

  /** The ranks are those of each series' station. */
  public RowSorter(RowBlocks spool, int[] ranks, Monitor monitor) {
    this(spool, ranks, Math.max(SAMPLES_IN_A_RANGE, CELLS_IN_MEMORY / spool.width()), monitor);
  }

  RowSorter(RowBlocks spool, int[] ranks, int rowsInMemory, Monitor monitor) {
    this.spool = spool;
    this.ranks = ranks;
    this.rowsInMemory = rowsInMemory;
    this.monitor = monitor;
    this.lowest = new long[spool.blocks()];
    this.highest = new long[spool.blocks()];
  }

  /** The row that is handed over is always the same array. */
  public void sort(Consumer<double[]> rows) {
    long from = Long.MIN_VALUE;
    for (long to : bounds()) {
      sortRange(from, to, rows);
      from = to;
    }
  }

  /** Keys that part the rows into ranges of about the size wanted, from a sample of each block. */
  private long[] bounds() {
    int step = Math.max(1, rowsInMemory / SAMPLES_IN_A_RANGE);
    LongStream.Builder sample = LongStream.builder();
    long seen = 0;
    for (int block = 0; block < spool.blocks(); block++) {
      monitor.checkCancelled();
      lowest[block] = Long.MAX_VALUE;
      highest[block] = Long.MIN_VALUE;
      for (long key : keys(block)) {
        lowest[block] = Math.min(lowest[block], key);
        highest[block] = Math.max(highest[block], key);
        if (++seen % step == 0) {
          sample.add(key);
        }
      }
    }
    long[] sorted = sample.build().sorted().toArray();
    LongStream.Builder bounds = LongStream.builder();
    for (int i = SAMPLES_IN_A_RANGE; i < sorted.length; i += SAMPLES_IN_A_RANGE) {
      bounds.add(sorted[i]);
    }
    return bounds.add(Long.MAX_VALUE).build().distinct().toArray();
  }

  /** Keys above {@code from}, up to and including {@code to}. */
  private void sortRange(long from, long to, Consumer<double[]> rows) {
    LongStream.Builder found = LongStream.builder();
    forEachBlock(
        from,
        to,
        block -> Arrays.stream(keys(block)).filter(key -> key > from && key <= to).forEach(found));
    long[] sorted = found.build().sorted().toArray();
    int[] taken = new int[sorted.length];
    double[][] columns = new double[spool.width()][sorted.length];
    forEachBlock(
        from,
        to,
        block -> {
          long[] keys = keys(block);
          int[] targets = new int[keys.length];
          for (int row = 0; row < keys.length; row++) {
            int first = keys[row] > from && keys[row] <= to ? firstOf(sorted, keys[row]) : -1;
            targets[row] = first < 0 ? -1 : first + taken[first]++;
          }
          for (int column = 0; column < columns.length; column++) {
            double[] values = spool.read(block, column);
            for (int row = 0; row < values.length; row++) {
              if (targets[row] >= 0) {
                columns[column][targets[row]] = values[row];
              }
            }
          }
        });
    double[] row = new double[columns.length];
    for (int i = 0; i < sorted.length; i++) {
      for (int column = 0; column < row.length; column++) {
        row[column] = columns[column][i];
      }
      rows.accept(row);
    }
  }

  private void forEachBlock(long from, long to, IntConsumer blocks) {
    for (int block = 0; block < spool.blocks(); block++) {
      if (highest[block] > from && lowest[block] <= to) {
        monitor.checkCancelled();
        blocks.accept(block);
      }
    }
  }

  private static int firstOf(long[] sorted, long key) {
    int low = 0;
    int high = sorted.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sorted[middle] < key) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private long[] keys(int block) {
    double[] order = spool.read(block, RowBlocks.ORDER);
    double[] numbers = spool.read(block, RowBlocks.SERIES);
    long[] keys = new long[order.length];
    for (int row = 0; row < keys.length; row++) {
      keys[row] = ((long) ranks[(int) numbers[row]] << TIME_BITS) + (long) order[row];
    }
    return keys;
  }
}
