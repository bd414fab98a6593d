package org.solarstats.engine.report;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.solarstats.engine.report.page.Instructions;
import org.solarstats.engine.report.page.ReportSection;
import org.solarstats.engine.report.page.ReportedValue;
import org.solarstats.engine.report.page.Statement;
import org.solarstats.engine.table.Field;
import org.solarstats.engine.table.Names;
import org.solarstats.engine.table.Schema;
import org.solarstats.engine.table.Table;
import org.solarstats.engine.table.TableBuilder;

/** The report's findings, with a row for each number. docs/guides/report.md has the columns. */
final class FindingsTable {
  static final Schema SCHEMA =
      Schema.of(
          Field.text(Names.STATION),
          Field.text("section"),
          Field.text("quantity"),
          Field.text("description"),
          Field.text("group"),
          Field.number("value"),
          Field.number("ci_lower"),
          Field.number("ci_upper"),
          Field.text("unit"),
          Field.text("status"),
          Field.text("sentence"));

  private final List<String> stations;
  private final Instructions instructions;
  private final TableBuilder rows = new TableBuilder(SCHEMA);

  FindingsTable(List<String> stations, Instructions instructions) {
    this.stations = stations;
    this.instructions = instructions;
  }

  void add(ReportSection section) {
    section
        .findings()
        .forEach((station, own) -> own.forEach(each -> add(station, section.key(), each)));
    section.warnings().forEach(text -> addText(rows, "", section.key(), "warning", text));
  }

  void addNotRun(String section, String reason) {
    for (String station : stations.isEmpty() ? List.of("") : stations) {
      addText(rows, station, section, "not run", reason);
    }
  }

  /** The table, which begins with the warnings about the record. */
  Table build(List<String> warnings) {
    TableBuilder all = new TableBuilder(SCHEMA);
    warnings.forEach(text -> addText(all, "", "warnings", "warning", text));
    all.addAll(rows.build());
    return all.build();
  }

  private void add(String station, String section, Statement statement) {
    if (statement.values().isEmpty()) {
      addText(rows, station, section, "note", statement.sentence());
    }
    for (ReportedValue value : statement.values()) {
      rows.add(
          nameOf(station),
          section,
          value.quantity().key(),
          value.quantity().description(),
          orMissing(value.group()),
          value.value(),
          value.lower(),
          value.upper(),
          orMissing(value.quantity().unit()),
          "ok",
          instructions.adapt(statement.sentence()));
    }
  }

  private void addText(
      TableBuilder table, String station, String section, String status, String text) {
    table.add(
        nameOf(station),
        section,
        null,
        null,
        null,
        null,
        null,
        null,
        null,
        status,
        instructions.adapt(text));
  }

  /** The results of a single station do not name it. */
  private @Nullable String nameOf(String station) {
    return stations.size() == 1 ? stations.get(0) : orMissing(station);
  }

  private static @Nullable String orMissing(String text) {
    return text.isEmpty() ? null : text;
  }
}
