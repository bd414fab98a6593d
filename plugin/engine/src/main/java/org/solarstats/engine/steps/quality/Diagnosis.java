package org.solarstats.engine.steps.quality;

/**
 * What one look at a station's whole record found.
 *
 * @param check such as "clock", "unit" or "latitude"
 * @param estimate such as the radiation's lag behind the sun in minutes; may be NaN
 */
record Diagnosis(String check, String status, double estimate, String message) {
  private static final String SUSPECT = "suspect";

  static Diagnosis ok(String check, double estimate, String message) {
    return new Diagnosis(check, "ok", estimate, message);
  }

  static Diagnosis suspect(String check, double estimate, String message) {
    return new Diagnosis(check, SUSPECT, estimate, message);
  }

  static Diagnosis untestable(String check, String message) {
    return new Diagnosis(check, "not testable", Double.NaN, message);
  }

  boolean isSuspect() {
    return status.equals(SUSPECT);
  }
}
