package org.solarstats.engine.station;
import org.solarstats.engine.station.source.SourceNotes;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.solarstats.engine.run.FileAccess;
import org.solarstats.engine.run.InputException;
import org.solarstats.engine.run.Monitor;
import org.solarstats.engine.settings.Setting;
import org.solarstats.engine.settings.Settings;
import org.solarstats.engine.station.format.Formats;
import org.solarstats.engine.station.format.PlainTable;
import org.solarstats.engine.station.grid.FirstLines;
import org.solarstats.engine.station.layout.FileLayout;
import org.solarstats.engine.station.layout.ReaderSettings;
import org.solarstats.engine.station.quantity.MeasuredQuantity;
import org.solarstats.engine.station.source.NoTableException;
import org.solarstats.engine.station.source.Source;
import org.solarstats.engine.station.source.Sources;
import org.solarstats.engine.station.store.DuplicateTimestamps;
import org.solarstats.engine.station.store.ParsedRows;
import org.solarstats.engine.station.store.ReaderMessages;
import org.solarstats.engine.station.store.ReaderMessages.Item;
import org.solarstats.engine.station.store.RecordChecks;
import org.solarstats.engine.station.store.RowSorter;
import org.solarstats.engine.station.store.StationRows;
import org.solarstats.engine.table.Field;
import org.solarstats.engine.table.Rows;
import org.solarstats.engine.table.Schema;

/**
 * A station's files as one table. The first lines of each give the columns. One pass then parses
 * all rows into a {@code RowBlocks}, so every fault is met before the first row is handed on.
 */
public final class StationFiles {
  private static final Monitor SILENT = message -> {};

  private final Settings settings;
  private final FileAccess files;
  private final String location;
  private final Set<MeasuredQuantity> quantities = EnumSet.noneOf(MeasuredQuantity.class);
  private final Map<String, FileLayout.Place> listed = new HashMap<>();
  private final Map<String, Field> kept = new LinkedHashMap<>();

  /** Looks at the first lines of each file. */
  public StationFiles(Settings settings, FileAccess files) {
    this.settings = settings;
    this.files = files;
    this.location = settings.get(ReaderSettings.FILE);
    if (location.isEmpty()) {
      throw new InputException("Choose a file in " + ReaderSettings.FILE + ".");
    }
    @Nullable NoTableException refusal = null;
    try (Sources sources = open(SILENT)) {
      for (Source source : chosen(sources)) {
        try {
          FileLayout layout = Formats.of(source, settings, listed);
          quantities.addAll(layout.channels.keySet());
          keep(layout);
        } catch (NoTableException e) {
          NoTableException explained =
              new NoTableException(e.reason() + source.notes().warning().map(w -> " " + w).orElse(""));
          refusal = refusal == null || !source.notes().isSidecar() ? explained : refusal;
        }
      }
    }
    if (refusal != null && quantities.isEmpty()) {
      throw refusal.refusal();
    }
  }

  /** In the order of the dialog. */
  public static List<Setting<?>> settings() {
    return ReaderSettings.all();
  }

  /** The columns of the station table and of the table of findings. */
  public List<Schema> schemas() {
    return List.of(
        StationRows.schema(List.copyOf(quantities), List.copyOf(kept.values())),
        ReaderMessages.SCHEMA);
  }

  /** The station table and the table of findings. */
  public List<Rows> read(Monitor monitor) {
    ParsedRows intake = new ParsedRows(List.copyOf(quantities), List.copyOf(kept.values()));
    try (Sources sources = open(monitor)) {
      sources.warning().ifPresent(warning -> intake.findings.add(Item.WARNING, warning));
parse(chosen(sources), intake, monitor);
      intake.spool.flush();
      if (!intake.ordered) {
        sort(intake, monitor);
      }
      RecordChecks.conclude(intake, monitor);
    } catch (RuntimeException e) {
      intake.spool.discard();
      throw e;
    }
    return List.of(
        new StationRows(intake, settings.get(ReaderSettings.SCALE), monitor),
        intake.findings.report(monitor));
  }

  private void parse(List<Source> sources, ParsedRows intake, Monitor monitor) {
    SourceReader reader = new SourceReader(settings, intake, monitor);
    List<Source> queue = new ArrayList<>(sources);
    for (int i = 0; i < queue.size(); i++) {
      monitor.checkCancelled();
      Source source = queue.get(i);
      double done = i;
      try {
        FileLayout layout = Formats.of(source, settings, listed);
        layout.typicalYear &= sources.size() == 1;
        boolean again = i >= sources.size();
        Optional<InputException> doubt =
            reader.read(
                layout, again, share -> monitor.progress((done + share) / queue.size(), "Reading"));
        if (doubt.isPresent() && (again || sources.size() == 1)) {
          throw doubt.get();
        }
        doubt.ifPresent(later -> queue.add(source));
      } catch (NoTableException e) {
        if (source.notes().isSidecar()) {
 intake.findings.add(Item.SET_ASIDE, "files that accompany the data", 1);
        } else {
          intake.findings.add(Item.WARNING, "A file or sheet is set aside. " + e.reason());
        }
      }
      report(source.notes(), intake.findings);
      monitor.progress((done + 1) / queue.size(), "Reading");
    }
  }

  private static void report(SourceNotes notes, ReaderMessages findings) {
    if (!notes.isSidecar()) {
      notes.warning().ifPresent(warning -> findings.add(Item.WARNING, warning));
      notes.detectedEncoding().ifPresent(found -> findings.add(Item.REMARK,
          "The text's encoding was detected as %s. If names look wrong, set %s."
              .formatted(found, ReaderSettings.ENCODING)));
    }
  }

  private void sort(ParsedRows intake, Monitor monitor) {

    DuplicateTimestamps repeats =
        new DuplicateTimestamps(intake, settings.get(ReaderSettings.REPEATED));
    new RowSorter(intake.spool, intake.ranks(), monitor).sort(repeats);
    intake.spool.discard();
    intake.spool = repeats.finish();
    intake.findings.add(
        Item.REMARK, "The rows were not in order, and are sorted by station and time.");
  }

  private Sources open(Monitor monitor) {
    return Sources.at(files, location, location, settings.get(ReaderSettings.ENCODING), this::isTable, monitor);
  }

  /** A table that lacks a setting is a table too. */
  private boolean isTable(Source source) {
    try {
      return !Formats.of(source, settings, new HashMap<>()).channels.isEmpty();
    } catch (NoTableException e) {
      return false;
    } catch (InputException e) {
      return true;
    }
  }

  private List<Source> chosen(Sources sources) {
    String sheet = settings.get(ReaderSettings.SHEET);
    List<Source> chosen =
        sources.all().stream()
            .filter(
                source ->
                    sheet.isEmpty() || source.sheet().filter(sheet::equalsIgnoreCase).isPresent())
            .toList();
    if (chosen.isEmpty()) {
      List<String> sheets =
          sources.all().stream().flatMap(source -> source.sheet().stream()).toList();
      throw new InputException(
          "%s is '%s', but %s has %s."
              .formatted(
                  ReaderSettings.SHEET,
                  sheet,
                  location,
                  sheets.isEmpty()
                      ? "no sheets. Leave it empty"
                      : "only " + PlainTable.listed(sheets)));
    }
    return chosen;
  }

  /** A kept column's type is that of its first rows, since the plan must not read them all. */
  private void keep(FileLayout layout) {
    for (String name : settings.get(ReaderSettings.KEEP)) {
      int named = Formats.column(layout.grid, name);
      if (named < 0 && !name.equalsIgnoreCase("all")) {
        throw new InputException(
            "%s names '%s', but %s has no such column. Its columns are %s."
                .formatted(
                    ReaderSettings.KEEP,
                    name,
                    layout.source().name(),
                    PlainTable.listed(layout.grid.names())));
      }
      List<FirstLines.Row> sample = layout.grid.sample();
      IntStream.range(0, layout.grid.names().size())
          .filter(column -> named < 0 ? !layout.uses(column) : column == named)
          .forEach(
              column -> {
                String title = layout.grid.names().get(column);
                long numbers =
                    sample.stream()
                        .filter(row -> row.kind(column) == FirstLines.Kind.NUMBER)
                        .count();
                long missing =
                    sample.stream()
                        .filter(row -> row.kind(column) == FirstLines.Kind.MISSING)
                        .count();
                kept.putIfAbsent(
                    title,
                    2 * numbers + missing >= sample.size()
                        ? Field.number(title)
                        : Field.text(title));
              });
    }
  }
}
