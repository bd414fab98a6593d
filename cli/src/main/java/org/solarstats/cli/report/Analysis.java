package org.solarstats.cli.report;

import java.util.Optional;

/** One section of the report. It holds no state. */
interface Analysis {
  String title();

  /** Why the record does not support it, as a sentence; empty if it does. */
  Optional<String> obstacle(StationRecord record);

  void run(StationRecord record, Section section);
}
