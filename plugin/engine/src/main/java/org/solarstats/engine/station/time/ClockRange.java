package org.solarstats.engine.station.time;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.solarstats.engine.sun.Millis;

/** A part of a day such as 09:00-10:00, which looks like a time with an offset from UTC. */
public final class ClockRange {
  private static final Pattern RANGE =
      Pattern.compile(
          "(\\d\\d?)(?:[:.](\\d\\d))?(?::00)? ?[-–~] ?(\\d\\d?)(?:[:.](\\d\\d))?(?::00)?");

  private ClockRange() {}

  /** The length that all these ranges have; empty if they differ, as times with one offset do. */
  public static Optional<TimeStep> commonLength(List<String> texts) {
    Set<Long> lengths = new HashSet<>();
    for (String text : texts) {
      Matcher range = RANGE.matcher(text);
      lengths.add(
          range.matches()
              ? Math.floorMod(minutes(range, 3) - minutes(range, 1), 1440) * Millis.MINUTE
              : 0);
    }
    return lengths.size() == 1 && !lengths.contains(0L) && new HashSet<>(texts).size() > 1
        ? Optional.of(new TimeStep(lengths.iterator().next()))
        : Optional.empty();
  }

  /** NaN if the text is no range. */
  static double startSeconds(String text) {
    Matcher range = RANGE.matcher(text);
    return range.matches() ? 60.0 * minutes(range, 1) : Double.NaN;
  }

  private static int minutes(Matcher range, int hourGroup) {
    String minutes = range.group(hourGroup + 1);
    return 60 * Integer.parseInt(range.group(hourGroup))
        + (minutes == null ? 0 : Integer.parseInt(minutes));
  }
}
