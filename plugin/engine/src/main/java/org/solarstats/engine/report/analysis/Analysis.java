package org.solarstats.engine.report.analysis;

import java.util.Optional;
import org.solarstats.engine.report.page.ReportSection;

/** One section of the report. It holds no state. */
public interface Analysis {
  /** The section's name in the table of findings, which is permanent. */
  String key();

  String title();

  /** Why the record does not support it, as a sentence; empty if it does. */
  Optional<String> obstacle(StationRecord record);

  void run(StationRecord record, ReportSection section);
}
