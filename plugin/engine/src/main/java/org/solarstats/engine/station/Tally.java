package org.solarstats.engine.station;

import java.util.Optional;
import org.solarstats.engine.station.text.Source;

/** Counts the lines or cells of one kind, and remembers where the first is. */
final class Tally {
  private long count;
  private String first = "";

  void add(Source source, long line) {
    if (count++ == 0) {
      first = source.place(line);
    }
  }

  long count() {
    return count;
  }

  /** "line 17 of a.csv". */
  String first() {
    return first;
  }

  /** A sentence on these, if there are any. */
  Optional<String> describe(String what) {
    return count == 0
        ? Optional.empty()
        : Optional.of("%s: %s (first in %s).".formatted(what, count, first));
  }
}
