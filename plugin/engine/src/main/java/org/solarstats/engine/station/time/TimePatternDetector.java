package org.solarstats.engine.station.time;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.solarstats.engine.sun.Millis;

/**
 * Finds the pattern of timestamps that a single cell does not show, such as Jan-11 or 83001. It is
 * the one in which the rows follow each other by the hour, the day or the month.
 */
public final class TimePatternDetector {
  private static final List<TimePattern> CANDIDATES =
      Stream.concat(
              Stream.of(
                  "yyDDD",
                  "yyMMdd",
                  "ddMMyy",
                  "MMddyy",
                  "ddMMyyyy",
                  "MMddyyyy",
                  "yyMMddHH",
                  "yyyyDDDHH",
                  "yyyy.MM",
                  "MM.yyyy",
                  "yyyy'M'MM",
                  "yyyy_MM",
                  "yyyy MM",
                  "yyyy-DDD",
                  "yyyy/DDD",
                  "yyyy DDD",
                  "yyyy:DDD",
                  "MMMyy",
                  "MMM''yy",
                  "EEE MMM [ ]d HH:mm:ss yyyy",
                  "d.M.",
                  "M'月'd'日'"),
              Stream.of(
                      "MMM-yy",
                      "yy-MMM",
                      "d-MMM",
                      "MMM-d",
                      "M-yy",
                      "d-M",
                      "M-d",
                      "d-M H:mm",
                      "M-d H:mm")
                  .flatMap(
                      pattern -> Stream.of("-", "/", " ").map(mark -> pattern.replace("-", mark))))
          .map(TimePattern::new)
          .toList();

  /** For patterns without a year. It must allow 29 February. */
  private static final int LEAP_YEAR = 2000;

  private static final Pattern SHAPE =
      Pattern.compile(
          "\\d{1,4}[-/.:_ M月]\\p{Alnum}.{0,8}|\\d\\d?[-/ ]\\p{L}{3,9}|\\p{L}{3,9}[-/ ']?\\d\\d?|\\w{3} \\w{3} .{15,16}");

  private TimePatternDetector() {}

  /** Whether any of the patterns reads a text that is not a number. */
  static boolean mayBeDate(String text, Timestamp stamp) {
    return SHAPE.matcher(text).matches()
        && CANDIDATES.stream().anyMatch(pattern -> pattern.parse(text, LEAP_YEAR, stamp));
  }

  /** Empty unless one pattern suits the texts better than all that give other dates. */
  public static Optional<TimePattern> find(List<String> texts) {
    List<TimePattern> best = new ArrayList<>();
    int bestScore = Math.max(1, texts.size() / 2);
    for (TimePattern pattern : CANDIDATES) {
      int score = regularSteps(pattern, texts);
      if (score > bestScore) {
        best.clear();
        bestScore = score;
      }
      if (score == bestScore) {
        best.add(pattern);
      }
    }
    return best.size() == 1 ? Optional.of(best.get(0)) : Optional.empty();
  }

  /** The number of steps of the commonest kind, or 0 if the pattern does not read the texts. */
  private static int regularSteps(TimePattern pattern, List<String> texts) {
    Timestamp stamp = new Timestamp();
    int[] steps = new int[3];
    long previous = Long.MIN_VALUE;
    int unread = 0;
    for (String text : texts) {
      if (!pattern.parse(text, LEAP_YEAR, stamp)) {
        if (++unread > 1 + texts.size() / 50) {
          return 0;
        }
        continue;
      }
      long step = previous == Long.MIN_VALUE ? 0 : Math.abs(stamp.shown() - previous);
      steps[0] += step > 0 && step <= Millis.HOUR ? 1 : 0;
      steps[1] += step == Millis.DAY ? 1 : 0;
      steps[2] += step >= 28 * Millis.DAY && step <= 31 * Millis.DAY ? 1 : 0;
      previous = stamp.shown();
    }
    // Twelve months of one year fit equally as Jan-11 and as the 11th of January; the first is
    // meant.
    int score = Math.max(steps[0], Math.max(steps[1], steps[2]));
    return steps[2] == score && !stamp.isMonth() ? score - 1 : score;
  }
}
