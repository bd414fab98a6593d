package org.solarstats.engine.quality;

/** How many rows had each verdict of one test. The rest were not testable. */
public final class Tally {
  private long passed;
  private long failed;

  /** Counts a verdict, and returns it. */
  Verdict count(Verdict verdict) {
    passed += verdict == Verdict.PASS ? 1 : 0;
    failed += verdict == Verdict.FAIL ? 1 : 0;
    return verdict;
  }

  /** Takes back a verdict that later rows have overturned. */
  void overturn(Verdict before, Verdict after) {
    passed -= before == Verdict.PASS ? 1 : 0;
    failed -= before == Verdict.FAIL ? 1 : 0;
    count(after);
  }

  public long passed() {
    return passed;
  }

  public long failed() {
    return failed;
  }
}
