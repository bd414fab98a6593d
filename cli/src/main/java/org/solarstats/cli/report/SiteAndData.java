package org.solarstats.cli.report;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.solarstats.engine.table.Names;

/** Where the stations are and what the file holds. */
final class SiteAndData implements Analysis {
  private static final int A_MONTH = 28;

  /** The reader's conclusions that the page gives elsewhere. */
  private static final Set<String> REPEATED = Set.of("station", "period", "warning");

  @Override
  public String title() {
    return "Site and data";
  }

  @Override
  public Optional<String> obstacle(StationRecord record) {
    return Optional.empty();
  }

  @Override
  public void run(StationRecord record, Section section) {
    List<Row> stations = record.stations();
    section.save("summary", stations.get(0).table());
    section.save("reading", record.conclusions());
    section.addCommand(record.surveyed());
    section.conclude(
        Sentences.forEachStation(stations, own -> sentence(record, own.get(0)))
            + (record.days() < A_MONTH
                ? " So short a record describes its own weather, not the climate."
                : ""));
    section.table(
        "Check the site and the clock first: every index depends on them. Times are the starts of"
            + " the intervals, with their offset from UTC.",
        stations,
        Cell.words("Latitude", row -> degrees(row.number(Names.LATITUDE), "N", "S")),
        Cell.words("Longitude", row -> degrees(row.number(Names.LONGITUDE), "E", "W")),
        Cell.count("Altitude (m)", Names.ALTITUDE),
        Cell.words("Earliest", row -> time(row.text("first"))),
        Cell.words("Latest", row -> time(row.text("last"))),
        Cell.words("Step", row -> Rounded.step(row.number(Survey.STEP))),
        Cell.count("Rows", Survey.ROWS));
    List<String> readings =
        Survey.READINGS.stream()
            .filter(column -> stations.get(0).table().schema().has(Survey.count(column)))
            .toList();
    section.table(
        "The rows that have a value. "
            + Sentences.forEachStation(stations, own -> gaps(own.get(0), readings)),
        stations,
        readings.stream()
            .map(column -> new Cell(column, true, row -> filled(row, column)))
            .toArray(Cell[]::new));
    showConclusions(record, section);
  }

  private static String sentence(StationRecord record, Row station) {
    String rows =
        "%s %s %s, which add up to %s."
            .formatted(
                Rounded.counted(station.number(Survey.ROWS), "row"),
                station.number(Names.INTERVAL) == 0 ? "of instants at a step of" : "of",
                Rounded.step(station.number(Survey.STEP)),
                span(station.number(Survey.DAYS)));
    if (!record.has(Names.KT) || station.number(Survey.count(Names.KT)) == 0) {
      return rows;
    }
    return "%s The clearness index kt averages %s over the %s %s."
        .formatted(
            rows,
            Rounded.decimals(station.number(Survey.mean(Names.KT)), 4),
            Rounded.counted(station.number(Survey.count(Names.KT)), "row"),
            station.number(Names.INTERVAL) <= 3 * StationRecord.HOUR
                ? "with a zenith angle below " + StationRecord.HIGH_SUN + "°"
                : "that have one");
  }

  private static String span(double days) {
    if (days >= 2 * 365) {
      return Rounded.decimals(days / 365.25, 1) + " years";
    }
    return Rounded.duration(
        days < 1 ? Math.rint(days * StationRecord.DAY) : StationRecord.DAY * Math.rint(days));
  }

  private static String gaps(Row station, List<String> readings) {
    return readings.stream()
        .min(Comparator.comparingDouble(column -> station.number(Survey.count(column))))
        .filter(column -> station.number(Survey.count(column)) < station.number(Survey.ROWS))
        .map(
            column ->
                "The most are missing of %s: %s."
                    .formatted(
                        column,
                        Rounded.count(
                            station.number(Survey.ROWS) - station.number(Survey.count(column)))))
        .orElse("No row lacks a value.");
  }

  /** A row for each item, with all its findings. */
  private static void showConclusions(StationRecord record, Section section) {
    Map<String, List<Row>> items =
        Sentences.groups(Row.allOf(record.conclusions()), row -> row.text("item"));
    items.keySet().removeAll(REPEATED);
    section.table(
        "What the reader concluded from this file. Where it is wrong, the options of “read” overrule it.",
        items.values().stream().map(rows -> rows.get(0)).toList(),
        Cell.words("Item", row -> row.text("item")),
        Cell.words(
            "Finding",
            first ->
                items.getOrDefault(first.text("item"), List.of()).stream()
                    .map(SiteAndData::finding)
                    .collect(Collectors.joining("; "))));
  }

  private static String finding(Row row) {
    double count = row.number("count");
    return row.text("finding") + (Double.isNaN(count) ? "" : ": " + Rounded.count(count));
  }

  private static String filled(Row station, String column) {
    double count = station.number(Survey.count(column));
    return Rounded.count(count) + " (" + Rounded.percent(count / station.number(Survey.ROWS)) + ")";
  }

  private static String degrees(double angle, String positive, String negative) {
    return Rounded.decimals(Math.abs(angle), 3) + "° " + (angle < 0 ? negative : positive);
  }

  private static String time(String iso) {
    return iso.replaceFirst("T(\\d\\d:\\d\\d)(:00(?=[-+Z]))?([:.\\d]*)", " $1$3 ")
        .replace("Z", "UTC");
  }
}
