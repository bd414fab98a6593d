package org.solarstats.engine.report.page;

import java.util.List;

/** One sentence of a section's findings, with the numbers that it gives. */
public record Statement(String sentence, List<ReportedValue> values) {
  public static Statement of(String sentence, ReportedValue... values) {
    return new Statement(sentence, List.of(values));
  }
}
