package org.solarstats.engine.quality;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.solarstats.engine.quality.DailyClearness.Day;
import org.solarstats.engine.sun.Millis;

/**
 * Finds the dates on which a record's radiation changes by a constant factor, as it does when the
 * unit changes.
 *
 * <p>Weather moves the mean clearness index a great deal, but hardly that of the clearest days. So
 * each day's index is taken to be uniform between zero and a ceiling, which is constant between
 * changes. Dynamic programming finds the ceilings of greatest likelihood, with a penalty for each
 * change. A change is kept only if no spell of dull weather could have caused it.
 */
public final class LevelChanges {
  /**
   * A change of level.
   *
   * @param date the first day at the new level
   * @param before the clearness index of the clearest days since the previous change
   * @param after likewise until the next change
   * @param isAbrupt whether most of it happens within days, which a wrong latitude cannot cause
   */
  public record Change(LocalDate date, double before, double after, boolean isAbrupt) {
    /** How many times the higher level exceeds the lower. */
    public double factor() {
      return Math.max(after / before, before / after);
    }
  }

  /** The days from one change to the next, and the logarithm of their clearest days' index. */
  private record Segment(int from, int to, double level) {}

  /** The spacing of the ceilings that are tried, as a natural logarithm. */
  private static final double GRID = 0.1;

  /** The log-likelihood that a change must gain. */
  private static final double PENALTY = 10;

  /** The most log-likelihood that one day above the ceiling loses, so that spikes are no level. */
  private static final double OUTLIER = 4;

  private static final double LOSS_ABOVE_CEILING = 15;
  private static final int LEAST_DAYS = 6;

  /** A change is abrupt if this share of it, as a logarithm, shows in the days next to it. */
  private static final double ABRUPT = 0.75;

  private static final int NEARBY_DAYS = 10;

  private final List<Day> days;
  private final double[] logs;

  /** The days that one row counts for. A mean of n days varies about √n times less than a day. */
  private final double weight;

  public LevelChanges(DailyClearness record) {
    days =
        record.days().stream()
            .filter(day -> RowChecks.isByDay(day.g0() / day.readings(), Millis.DAY))
            .toList();
    logs = days.stream().mapToDouble(day -> Math.log(day.clearness())).toArray();
    weight = Math.sqrt(Math.max(1, (double) record.rowLength() / Millis.DAY));
  }

  public boolean isTestable() {
    return logs.length > 1 && weight * logs.length >= LEAST_DAYS;
  }

  /** In the order of the record. */
  public List<Change> changes() {
    if (!isTestable() || !Arrays.stream(logs).allMatch(Double::isFinite)) {
      return List.of();
    }
    List<Segment> segments = likeliestSegments();
    for (int at = weakest(segments); at > 0; at = weakest(segments)) {
      Segment later = segments.remove(at);
      segments.set(at - 1, segment(segments.get(at - 1).from(), later.to()));
    }
    return IntStream.range(1, segments.size())
        .mapToObj(i -> change(segments.get(i - 1), segments.get(i)))
        .toList();
  }

  private Change change(Segment before, Segment after) {
    int near = (int) Math.ceil(NEARBY_DAYS / (weight * weight));
    int at = after.from();
    double jump =
        segment(at, Math.min(after.to(), at + near)).level()
            - segment(Math.max(before.from(), at - near), at).level();
    return new Change(
        LocalDate.ofEpochDay(days.get(at).date()),
        Math.exp(before.level()),
        Math.exp(after.level()),
        jump / (after.level() - before.level()) > ABRUPT);
  }

  private List<Segment> likeliestSegments() {
    double lowest = StatUtils.min(logs);
    double[] losses = new double[(int) ((StatUtils.max(logs) - lowest) / GRID) + 2];
    int[] starts = new int[losses.length];
    int[] bestStarts = new int[logs.length];
    double best = 0;
    for (int day = 0; day < logs.length; day++) {
      double afterChange = best + PENALTY;
      best = Double.POSITIVE_INFINITY;
      for (int ceiling = 0; ceiling < losses.length; ceiling++) {
        if (losses[ceiling] > afterChange) {
          losses[ceiling] = afterChange;
          starts[ceiling] = day;
        }
        double room = lowest + ceiling * GRID - logs[day];
        losses[ceiling] +=
            weight * (room >= 0 ? room : Math.min(OUTLIER, -LOSS_ABOVE_CEILING * room));
        if (losses[ceiling] < best) {
          best = losses[ceiling];
          bestStarts[day] = starts[ceiling];
        }
      }
    }
    List<Segment> segments = new ArrayList<>();
    for (int to = logs.length; to > 0; to = bestStarts[to - 1]) {
      segments.add(0, segment(bestStarts[to - 1], to));
    }
    return segments;
  }

  /** The level is the index that one day in ten exceeds. */
  private Segment segment(int from, int to) {
    double[] sorted = Arrays.stream(logs, from, to).sorted().toArray();
    return new Segment(from, to, sorted[(int) Math.round(0.9 * (sorted.length - 1))]);
  }

  /** The segment that begins with the smallest change that weather could cause; 0 if none does. */
  private int weakest(List<Segment> segments) {
    int weakest = 0;
    double smallest = Double.POSITIVE_INFINITY;
    for (int i = 1; i < segments.size(); i++) {
      double rise = segments.get(i).level() - segments.get(i - 1).level();
      Segment lower = segments.get(rise > 0 ? i - 1 : i);
      double size = Math.abs(rise);
      if (size < smallest && size < Math.log(leastFactor(weight * (lower.to() - lower.from())))) {
        smallest = size;
        weakest = i;
      }
    }
    return weakest;
  }

  /** A factor by which dull weather does not lower the clearest of so many days. */
  private static double leastFactor(double dullDays) {
    return dullDays >= 150
        ? 1.8
        : dullDays >= 60 ? 2.7 : dullDays >= 30 ? 3.3 : dullDays >= 10 ? 7 : 30;
  }
}
