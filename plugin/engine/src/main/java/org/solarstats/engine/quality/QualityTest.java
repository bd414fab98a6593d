package org.solarstats.engine.quality;

/** The tests of a row. */
public enum QualityTest {
  PHYSICAL("physical", "Physical limits"),
  RARE("rare", "Extremely rare limits"),
  CLOSURE("closure", "Closure"),
  DIFFUSE_RATIO("diffuse-ratio", "Diffuse ratio"),
  STUCK("stuck", "Stuck values");

  private final String spelling;
  private final String label;

  QualityTest(String spelling, String label) {
    this.spelling = spelling;
    this.label = label;
  }

  public String spelling() {
    return spelling;
  }

  public String label() {
    return label;
  }

  public String column() {
    return "qc_" + spelling.replace('-', '_');
  }
}
