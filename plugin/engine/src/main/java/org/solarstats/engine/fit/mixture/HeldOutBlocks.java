package org.solarstats.engine.fit.mixture;

import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.solarstats.engine.fit.Domain;
import org.solarstats.engine.fit.Sample;
import org.solarstats.engine.serial.SolarDays;

/**
 * A record cut into consecutive stretches of about equal size, each long enough to say little about
 * the next. They are what is held out.
 *
 * @param values those within the domain, stretch after stretch
 * @param starts the index at which each stretch begins, and then the number of values
 * @param wholeDays whether no day is divided
 */
record HeldOutBlocks(Sample values, int[] starts, boolean wholeDays) {
  private static final int WANTED = 30;

  /** Fewer would give too rough a standard error. */
  private static final int LEAST = 10;

  private static final long DAY = Duration.ofDays(1).toMillis();

  /** Whole days where there are enough; empty if there are too few different times. */
  static Optional<HeldOutBlocks> inTime(Sample all, long[] millis, Domain domain) {
    long[] rising =
        IntStream.range(0, all.size())
            .filter(i -> domain.isInterior(all.values()[i]))
            .mapToLong(i -> millis[i])
            .toArray();
    Arrays.sort(rising);
    long[] even =
        IntStream.range(0, WANTED).mapToLong(s -> rising[cut(s, rising.length)]).toArray();
    long night = SolarDays.of(rising).midnight();
    long[] days =
        Arrays.stream(even).map(t -> t - Math.floorMod(t - night, DAY)).distinct().toArray();
    boolean wholeDays = days.length >= LEAST;
    long[] cuts = wholeDays ? days : Arrays.stream(even).distinct().toArray();
    return cuts.length < LEAST
        ? Optional.empty()
        : Optional.of(gathered(all, millis, domain, cuts, wholeDays));
  }

  /**
   * Runs of rows. Empty where their order says nothing of time, as in a frequency table or one that
   * is sorted by value: a run would then be a range of values, which the rest cannot predict.
   */
  static Optional<HeldOutBlocks> inRowOrder(Sample interior) {
    if (interior.isCounted() || interior.size() < LEAST || isSorted(interior.values())) {
      return Optional.empty();
    }
    int[] starts =
        IntStream.rangeClosed(0, WANTED).map(s -> cut(s, interior.size())).distinct().toArray();
    return Optional.of(new HeldOutBlocks(interior, starts, false));
  }

  int count() {
    return starts.length - 1;
  }

  private static int cut(int stretch, int size) {
    return (int) ((long) size * stretch / WANTED);
  }

  private static boolean isSorted(double[] values) {
    return IntStream.range(1, values.length).allMatch(i -> values[i - 1] <= values[i])
        || IntStream.range(1, values.length).allMatch(i -> values[i - 1] >= values[i]);
  }

  private static HeldOutBlocks gathered(
      Sample all, long[] millis, Domain domain, long[] cuts, boolean wholeDays) {
    int[] starts = new int[cuts.length + 1];
    for (int i = 0; i < all.size(); i++) {
      starts[stretchOf(cuts, millis[i]) + 1] += domain.isInterior(all.values()[i]) ? 1 : 0;
    }
    for (int s = 1; s < starts.length; s++) {
      starts[s] += starts[s - 1];
    }
    int[] next = starts.clone();
    double[] values = new double[starts[cuts.length]];
    double[] counts = new double[all.isCounted() ? values.length : 0];
    for (int i = 0; i < all.size(); i++) {
      if (domain.isInterior(all.values()[i])) {
        int place = next[stretchOf(cuts, millis[i])]++;
        values[place] = all.values()[i];
        if (all.isCounted()) {
          counts[place] = all.count(i);
        }
      }
    }
    Sample ordered = all.isCounted() ? Sample.counted(values, counts) : Sample.of(values);
    return new HeldOutBlocks(ordered, starts, wholeDays);
  }

  private static int stretchOf(long[] cuts, long time) {
    int found = Arrays.binarySearch(cuts, time);
    return found >= 0 ? found : Math.max(0, -found - 2);
  }
}
