package org.solarstats.engine.quality;

/** What a test says of a row. */
public enum Verdict {
  NOT_TESTABLE("not testable"),
  PASS("pass"),
  FAIL("fail");

  private final String text;

  Verdict(String text) {
    this.text = text;
  }

  static Verdict of(boolean passes) {
    return passes ? PASS : FAIL;
  }

  /** Of two tests together: a failure of either, or else a pass of either. */
  Verdict and(Verdict other) {
    return compareTo(other) >= 0 ? this : other;
  }

  public String text() {
    return text;
  }
}
