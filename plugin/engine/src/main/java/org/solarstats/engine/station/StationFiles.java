package org.solarstats.engine.station;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solarstats.engine.run.FileAccess;
import org.solarstats.engine.run.InputException;
import org.solarstats.engine.run.Monitor;
import org.solarstats.engine.settings.Settings;
import org.solarstats.engine.station.format.Formats;
import org.solarstats.engine.station.grid.Grid;
import org.solarstats.engine.station.layout.FileLayout;
import org.solarstats.engine.station.layout.ReaderSettings;
import org.solarstats.engine.station.source.NoTableException;
import org.solarstats.engine.station.source.Source;
import org.solarstats.engine.station.source.Sources;
import org.solarstats.engine.station.store.ParsedRows;
import org.solarstats.engine.station.store.ReaderMessages;
import org.solarstats.engine.table.Rows;
import org.solarstats.engine.table.Schema;

/** A station's files as one table. The first lines of each give the columns. */
public final class StationFiles {
  private static final Monitor SILENT = message -> {};

  private final Settings settings;
  private final FileAccess files;
  private final String location;
  private final Map<String, FileLayout.Place> listed = new HashMap<>();
  private final StationColumns columns = new StationColumns();

  private StationFiles(Settings settings, FileAccess files) {
    this.settings = settings;
    this.files = files;
    this.location = settings.get(ReaderSettings.FILE);
  }

  /** Looks at the first lines of each file. */
  public static StationFiles planned(Settings settings, FileAccess files) {
    StationFiles station = new StationFiles(settings, files);
    if (station.location.isEmpty()) {
      throw new InputException("Choose a file in " + ReaderSettings.FILE + ".");
    }
    station.findColumns();
    return station;
  }

  /** Reads the beginning of the first files. A fault becomes part of the preview. */
  public static StationPreview preview(Settings settings, FileAccess files) {
    PreviewFiles few = new PreviewFiles(files);
    StationFiles station = new StationFiles(settings, few);
    StationPreview preview = new StationPreview(settings);
    preview.attempt(
        () -> {
          try (Sources sources = station.open(SILENT)) {
            preview.setSheets(sheets(sources));
            preview.read(station.chosen(sources), !few.isPartial(), station::layout);
          }
        });
    return preview;
  }

  /** The columns of the station table and of the table of findings. */
  public List<Schema> schemas() {
    return columns.schemas();
  }

  /** The station table and the table of findings. */
  public List<Rows> read(Monitor monitor) {
    try (Sources sources = open(monitor)) {
      ParsedRows intake = columns.emptyRows();
      sources
          .warning()
          .ifPresent(warning -> intake.findings.add(ReaderMessages.Item.WARNING, warning));
      return new StationImport(settings, intake, monitor).tables(chosen(sources), this::layout);
    }
  }

  private void findColumns() {
    @Nullable String refusal = null;
    try (Sources sources = open(SILENT)) {
      for (Source source : chosen(sources)) {
        try {
          FileLayout layout = layout(source).usable();
          if (!layout.questions.isEmpty()) {
            throw allQuestions(layout);
          }
          columns.addAll(layout, settings);
        } catch (NoTableException e) {
          String explained =
              e.reason() + source.notes().warning().map(more -> " " + more).orElse("");
          refusal = refusal == null || !source.notes().isSidecar() ? explained : refusal;
        }
      }
    }
    if (refusal != null && columns.isEmpty()) {
      throw new InputException(refusal);
    }
  }

  /** The first rows raise further questions, which the user should get at the same time. */
  private InputException allQuestions(FileLayout layout) {
    StationPreview preview = new StationPreview(settings);
    preview.attempt(() -> preview.read(List.of(layout.source()), false, any -> layout));
    return ReaderMessages.refusal(
        layout.source(),
        Stream.concat(layout.questions.stream(), preview.questions().stream()).distinct().toList());
  }

  private FileLayout layout(Source source) {
    return Formats.of(source, settings, listed);
  }

  private Sources open(Monitor monitor) {
    return Sources.at(
        files, location, location, settings.get(ReaderSettings.ENCODING), this::isTable, monitor);
  }

  /** A table that lacks a setting is a table too. */
  private boolean isTable(Source source) {
    try {
      return Formats.of(source, settings, new HashMap<>()).lack.isEmpty();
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
      List<String> sheets = sheets(sources);
      throw new InputException(
          "%s is '%s', but %s has %s."
              .formatted(
                  ReaderSettings.SHEET,
                  sheet,
                  location,
                  sheets.isEmpty()
                      ? "no sheets. Clear that setting"
                      : "only " + Grid.listed(sheets)));
    }
    return chosen;
  }

  private static List<String> sheets(Sources sources) {
    return sources.all().stream().flatMap(source -> source.sheet().stream()).distinct().toList();
  }
}
