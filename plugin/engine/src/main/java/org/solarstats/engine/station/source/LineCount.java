package org.solarstats.engine.station.source;

import java.util.Optional;

/** Counts the lines or cells of one kind, and remembers where the first is. */
public final class LineCount {
  private long count;
  private String first = "";

  public void add(Source source, long line) {
    if (count++ == 0) {
      first = source.place(line);
    }
  }

  public long count() {
    return count;
  }

  /** "line 17 of a.csv". */
  public String first() {
    return first;
  }

  /** A sentence on these, if there are any. */
  public Optional<String> describe(String what) {
    return count == 0
        ? Optional.empty()
        : Optional.of("%s: %s (first in %s).".formatted(what, count, first));
  }
}
