package org.solarstats.engine.goodness;

/**
 * Two questions in a few words: can the data tell the model from the truth, and is the difference
 * larger than the user cares about? Workflows filter on the phrases, so they are permanent.
 */
public enum Verdict {
  GOOD("no detectable difference, and close enough"),
  UNDETECTED("no detectable difference, but not shown to be close"),
  SMALL("detectably different, but too little to matter"),
  PERHAPS_SMALL("detectably different, perhaps too little to matter"),
  PROBABLY_MATTERS("detectably different, probably enough to matter"),
  MATTERS("different enough to matter");

  private final String phrase;

  Verdict(String phrase) {
    this.phrase = phrase;
  }

  /** From the size of an error, which is never negative, and its interval. */
  public static Verdict of(
      boolean detected, double error, double low, double high, double tolerance) {
    if (low > tolerance) {
      return MATTERS;
    } else if (high <= tolerance) {
      return detected ? SMALL : GOOD;
    } else if (detected) {
      return error > tolerance ? PROBABLY_MATTERS : PERHAPS_SMALL;
    }
    return UNDETECTED;
  }

  public String phrase() {
    return phrase;
  }
}
