package org.solarstats.engine.quality;

/** What a test says of a row. */
public enum QualityFlag {
  NOT_TESTABLE("not testable"),
  PASS("pass"),
  FAIL("fail");

  private final String text;

  QualityFlag(String text) {
    this.text = text;
  }

  static QualityFlag of(boolean passes) {
    return passes ? PASS : FAIL;
  }

  /** Of two tests together: a failure of either, or else a pass of either. */
  QualityFlag and(QualityFlag other) {
    return compareTo(other) >= 0 ? this : other;
  }

  public String text() {
    return text;
  }
}
