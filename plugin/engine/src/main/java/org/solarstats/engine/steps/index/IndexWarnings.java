package org.solarstats.engine.steps.index;

import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.solarstats.engine.index.Index;
import org.solarstats.engine.index.MissingReason;
import org.solarstats.engine.run.Monitor;
import org.solarstats.engine.table.TextColumn;
import org.solarstats.engine.text.NumberText;

/** What one pass of the Index Builder has left out, and what it has kept that may surprise. */
final class IndexWarnings {
  /** A recorder sees the refracted sun a little longer than its centre is above the horizon. */
  private static final double MOST_SUNSHINE = 1.1;

  private final long[] rowsByReasons = new long[1 << MissingReason.values().length];
  private final @Nullable String[] statuses = new String[rowsByReasons.length];
  private long enhanced;
  private long tooSunny;

  /** Counts a batch's reasons, and puts them in words. */
  TextColumn statuses(int[] reasons) {
    @Nullable String[] texts = new String[reasons.length];
    for (int row = 0; row < reasons.length; row++) {
      if (rowsByReasons[reasons[row]]++ == 0) {
        statuses[reasons[row]] = MissingReason.describe(reasons[row]);
      }
      texts[row] = statuses[reasons[row]];
    }
    return new TextColumn(texts);
  }

  void add(Index index, double[] values) {
    if (index == Index.KT) {
      enhanced += above(values, 1);
    } else if (index == Index.SUNSHINE_FRACTION) {
      tooSunny += above(values, MOST_SUNSHINE);
    }
  }

  private static int above(double[] values, double limit) {
    int count = 0;
    for (double value : values) {
      count += value > limit ? 1 : 0;
    }
    return count;
  }

  void finish(Monitor monitor) {
    StringJoiner counts =
        new StringJoiner(
            ", ", "Some rows have no value for at least one index. The reasons are: ", ".");
    counts.setEmptyValue("");
    for (MissingReason reason : MissingReason.values()) {
      long rows = 0;
      for (int reasons = 0; reasons < rowsByReasons.length; reasons++) {
        rows += (reasons & reason.bit()) == 0 ? 0 : rowsByReasons[reasons];
      }
      if (rows > 0) {
        counts.add(
            "%s (%s)".formatted(MissingReason.describe(reason.bit()), NumberText.rows(rows)));
      }
    }
    if (counts.length() > 0) {
      monitor.note(counts.toString());
    }
    if (enhanced > 0) {
      monitor.note(
          "The clearness index kt is above 1 in %s. These values were not changed."
              .formatted(NumberText.rows(enhanced)));
    }
    if (tooSunny > 0) {
      monitor.warn(
          ("The sunshine duration is longer than is possible in %s. Check that it is in "
                  + "hours, and that monthly rows give the mean per day.")
              .formatted(NumberText.rows(tooSunny)));
    }
  }
}
