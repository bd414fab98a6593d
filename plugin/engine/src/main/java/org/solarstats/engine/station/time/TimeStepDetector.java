package org.solarstats.engine.station.time;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;
import org.solarstats.engine.sun.Millis;

/** Finds a station's interval as the commonest step between its stamps. */
public final class TimeStepDetector {
  /** A step within this share of a usual one counts as that: 16:59, 17:59, 19:00 is hourly. */
  private static final double JITTER = 0.05;

  /** So many equal steps in a row are the logger's programme, and not a chance run of gaps. */
  private static final int LASTING = 48;

  private static final int MOST_KINDS = 1000;

  private static final long[] USUAL =
      LongStream.concat(
              LongStream.of(1, 2, 3, 4, 5, 6, 10, 12, 15, 20, 30)
                  .flatMap(n -> LongStream.of(n * Millis.SECOND, n * Millis.MINUTE)),
              LongStream.of(1, 2, 3, 4, 6, 8, 12, 24, 7 * 24).map(n -> n * Millis.HOUR))
          .toArray();

  /** A stretch of equal steps, and the stamp at which it begins. */
  public record Stretch(TimeStep step, long from) {}

  private final Map<Long, Long> counts = new HashMap<>();
  private final Map<Long, Long> lasting = new HashMap<>();
  private long previous = Long.MIN_VALUE;
  private long step;
  private long run;
  private long runFrom;

  /** Takes the next stamp, in milliseconds. */
  public void add(long stamp) {
    if (previous != Long.MIN_VALUE && stamp != previous) {
      long next = Math.abs(stamp - previous);
      if (next != step && usual(next) != step) {
        endRun();
        step = usual(next);
        runFrom = previous;
      }
      if (++run == LASTING) {
        lasting.putIfAbsent(step, runFrom);
      }
    }
    previous = stamp;
  }

  /** The commonest step, and of equally common ones the shortest; empty for a single stamp. */
  public Optional<TimeStep> interval() {
    endRun();
    return counts.entrySet().stream()
        .max(
            Map.Entry.<Long, Long>comparingByValue()
                .thenComparing(Map.Entry.comparingByKey(Comparator.reverseOrder())))
        .map(commonest -> new TimeStep(commonest.getKey()));
  }

  /** The first long stretch in which the rows follow each other at another step than this. */
  public Optional<Stretch> otherThan(TimeStep interval) {
    return lasting.entrySet().stream()
        .filter(stretch -> stretch.getKey() != interval.millis())
        .min(Map.Entry.comparingByValue())
        .map(stretch -> new Stretch(new TimeStep(stretch.getKey()), stretch.getValue()));
  }

  /** How many steps are so much shorter than the interval that their rows overlap. */
  public long shorterThan(TimeStep interval) {
    endRun();
    return counts.entrySet().stream()
        .filter(kind -> kind.getKey() < 0.75 * interval.millis())
        .mapToLong(Map.Entry::getValue)
        .sum();
  }

  private void endRun() {
    if (run > 0 && (counts.size() < MOST_KINDS || counts.containsKey(step))) {
      counts.merge(step, run, Long::sum);
    }
    run = 0;
  }

  private static long usual(long step) {
    if (step >= 27 * Millis.DAY && step <= 32 * Millis.DAY) {
      return TimeStep.MONTH.millis();
    }
    for (long usual : USUAL) {
      if (Math.abs(step - usual) <= JITTER * usual) {
        return usual;
      }
    }
    return step;
  }
}
