package org.solarstats.engine.steps.longterm;

/** The annual series that are tested for breaks. */
enum TestedSeries {
  TOTALS("total_kwh", "annual totals"),
  SUNSHINE_RATIO("sunshine_ratio", "ratio to sunshine"),
  REFERENCE_RATIO("reference_ratio", "ratio to the reference");

  /** Its column in the table of annual totals. */
  final String column;

  final String words;

  TestedSeries(String column, String words) {
    this.column = column;
    this.words = words;
  }
}
