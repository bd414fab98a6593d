package org.solarstats.engine.steps.quality;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.zone.ZoneRules;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import org.solarstats.engine.Records;
import org.solarstats.engine.Run;
import org.solarstats.engine.table.Column;
import org.solarstats.engine.table.Names;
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
    return scaled(table, column, factor, row -> true);
  }

  static Table scaled(Table table, String column, double factor, IntPredicate rows) {
    double[] values = table.numbers(column);
    return Records.with(table, column, row -> (rows.test(row) ? factor : 1) * values[row]);
  }

  /** A real record, without the faults that it has of its own. */
  static Table withoutOutages(Table table) {
    Column marks = Run.step("quality").on(table).table().column("qc_faulty");
    return Records.where(table, row -> marks.text(row).equals("none"));
  }

  /** The rows between two others replaced by a straight line. */
  static Table interpolated(Table table, int from, int to) {
    double[] ghi = table.numbers("ghi");
    return Records.with(
        table,
        "ghi",
        row ->
            row > from && row < to
                ? ghi[from] + (ghi[to] - ghi[from]) * (row - from) / (to - from)
                : ghi[row]);
  }

  static Table withSwappedSite(Table table) {
    return Records.with(
        Records.with(table, "latitude", table.column("longitude")),
        "longitude",
        table.column("latitude"));
  }

  /** As a spreadsheet with the other order of day and month reads it, sorted again. */
  static Table withSwappedDates(Table table) {
    TimeColumn times = table.times("time");
    long[] millis = new long[table.size()];
    for (int row = 0; row < millis.length; row++) {
      LocalDate date = dateOf(table, row);
      LocalDate read =
          date.getDayOfMonth() > 12
              ? date
              : LocalDate.of(date.getYear(), date.getDayOfMonth(), date.getMonthValue());
      millis[row] = times.millis()[row] + 86_400_000 * (read.toEpochDay() - date.toEpochDay());
    }
    return Records.with(table, "time", new TimeColumn(times.type(), millis, times.offsets()))
        .take(
            IntStream.range(0, millis.length)
                .boxed()
                .sorted(Comparator.comparingLong(row -> millis[row]))
                .mapToInt(row -> row)
                .toArray());
  }

  static LocalDate dateOf(Table table, int row) {
    return LocalDate.ofEpochDay(Math.floorDiv(table.times("time").clockMillis(row), 86_400_000));
  }

  static Table withHorizontalBeamAsDni(Table table) {
    Table sun = Run.step("sun").with("clear-sky", "none").on(table).table();
    double[] dni = table.numbers("dni");
    return Records.with(
        table, "dni", row -> dni[row] * sun.numbers("g0")[row] / sun.numbers("g0_normal")[row]);
  }

  /** Daily rows as means over the hours of daylight. */
  static Table asDaylightMeans(Table days) {
    double[] hours =
        Run.step("sun").with("clear-sky", "none").on(days).table().numbers(Names.DAY_LENGTH);
    return Records.with(days, "ghi", row -> days.numbers("ghi")[row] * 24 / hours[row]);
  }

  static Table without(Table table, String column) {
    List<String> kept =
        table.schema().names().stream().filter(name -> !name.equals(column)).toList();
    return new Table(
        table.schema().select(kept), kept.stream().map(table::column).toList(), table.size());
  }
}
