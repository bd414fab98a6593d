package org.solarstats.engine.report.page;

/**
 * A number that a reader can quote.
 *
 * @param group the month, class or model that it belongs to; empty for the whole record
 * @param lower with {@code upper}, its 95 % confidence interval; NaN where it has none
 */
public record ReportedValue(
    ReportedQuantity quantity, String group, double value, double lower, double upper) {
  public ReportedValue in(String name) {
    return new ReportedValue(quantity, name, value, lower, upper);
  }

  public ReportedValue between(double low, double high) {
    return new ReportedValue(quantity, group, value, low, high);
  }
}
