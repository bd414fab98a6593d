package org.solarstats.engine.steps.quality;

import java.time.Instant;
import java.time.ZoneId;
import java.time.zone.ZoneRules;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongUnaryOperator;
import org.solarstats.engine.Records;
import org.solarstats.engine.Run;
import org.solarstats.engine.table.Table;
import org.solarstats.engine.table.TimeColumn;

/** Station tables with the mistakes that users make, and the warnings that they draw. */
final class Spoilt {
  private Spoilt() {}

  static List<String> warnings(Table table) {
    return Run.step("quality").on(table).warnings();
  }

  /** Each stamp later by the minutes that its instant, in milliseconds, gives. */
  static Table late(Table table, LongUnaryOperator minutes) {
    TimeColumn times = table.times("time");
    long[] millis =
        Arrays.stream(times.millis()).map(t -> t + 60_000 * minutes.applyAsLong(t)).toArray();
    return Records.with(table, "time", new TimeColumn(times.type(), millis, times.offsets()));
  }

  /** As if a clock that keeps a region's summer time had been read as standard time. */
  static Table onSummerTime(Table table, String region) {
    ZoneRules rules = ZoneId.of(region).getRules();
    return late(table, t -> rules.getDaylightSavings(Instant.ofEpochMilli(t)).toMinutes());
  }

  static Table scaled(Table table, String column, double factor) {
    double[] values = table.numbers(column);
    return Records.with(table, column, row -> factor * values[row]);
  }
}
