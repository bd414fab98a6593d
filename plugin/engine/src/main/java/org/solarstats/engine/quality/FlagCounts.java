package org.solarstats.engine.quality;

/** How many rows had each verdict of one test. The rest were not testable. */
public final class FlagCounts {
  private long passed;
  private long failed;

  /** Counts a verdict, and returns it. */
  QualityFlag count(QualityFlag verdict) {
    passed += verdict == QualityFlag.PASS ? 1 : 0;
    failed += verdict == QualityFlag.FAIL ? 1 : 0;
    return verdict;
  }

  /** Takes back a verdict that later rows have overturned. */
  void overturn(QualityFlag before, QualityFlag after) {
    passed -= before == QualityFlag.PASS ? 1 : 0;
    failed -= before == QualityFlag.FAIL ? 1 : 0;
    count(after);
  }

  public long passed() {
    return passed;
  }

  public long failed() {
    return failed;
  }
}
