package org.solarstats.engine.station;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.solarstats.engine.run.InputException;
import org.solarstats.engine.run.Monitor;
import org.solarstats.engine.settings.Settings;
import org.solarstats.engine.station.layout.FileLayout;
import org.solarstats.engine.station.layout.ReaderSettings;
import org.solarstats.engine.station.source.NoTableException;
import org.solarstats.engine.station.source.Source;
import org.solarstats.engine.station.source.SourceNotes;
import org.solarstats.engine.station.store.DuplicateTimestamps;
import org.solarstats.engine.station.store.ParsedRows;
import org.solarstats.engine.station.store.ReaderMessages.Item;
import org.solarstats.engine.station.store.RecordChecks;
import org.solarstats.engine.station.store.RowSorter;
import org.solarstats.engine.station.store.StationRows;
import org.solarstats.engine.table.Rows;

/**
 * Takes sources through all stages. One pass parses all rows into temporary storage, so that every
 * fault is met before the first row is handed on.
 */
final class StationImport {
  private final Settings settings;
  private final ParsedRows intake;
  private final Monitor monitor;

  StationImport(Settings settings, ParsedRows intake, Monitor monitor) {
    this.settings = settings;
    this.intake = intake;
    this.monitor = monitor;
  }

  /** The station table and the table of findings. */
  List<Rows> tables(List<Source> sources, Function<Source, FileLayout> layouts) {
    try {
      parse(sources, source -> layouts.apply(source).usable());
      Optional<InputException> open = intake.findings.openQuestions();
      if (open.isPresent()) {
        throw open.get();
      }
    } catch (RuntimeException e) {
      intake.spool.discard();
      throw e;
    }
    return List.of(
        new StationRows(intake, settings.get(ReaderSettings.SCALE), monitor),
        intake.findings.report(monitor));
  }

  /** Leaves the rows, the findings and the open questions in the intake. */
  void parse(List<Source> sources, Function<Source, FileLayout> layouts) {
    SourceReader reader = new SourceReader(settings, intake, monitor);
    List<Source> queue = new ArrayList<>(sources);
    long dataSources = sources.stream().filter(source -> !source.notes().isSidecar()).count();
    for (int i = 0; i < queue.size(); i++) {
      monitor.checkCancelled();
      Source source = queue.get(i);
      double done = i;
      try {
        FileLayout layout = layouts.apply(source);
        layout.typicalYear &= dataSources == 1;
        boolean mayWait = sources.size() > 1 && i < sources.size();
        if (!reader.read(
            layout, mayWait, share -> monitor.progress((done + share) / queue.size(), "Reading"))) {
          queue.add(source);
        }
      } catch (NoTableException e) {
        if (sources.size() == 1) {
          throw e.refusal();
        } else if (source.notes().isSidecar()) {
          intake.findings.add(Item.SET_ASIDE, "files that accompany the data", 1);
        } else {
          intake.findings.add(Item.WARNING, "A file or sheet was skipped. " + e.reason());
        }
      }
      report(source.notes());
      monitor.progress((done + 1) / queue.size(), "Reading");
    }
    intake.spool.flush();
    if (!intake.ordered) {
      sort();
    }
    RecordChecks.conclude(intake, monitor);
    intake.findings.listTallies();
  }

  private void report(SourceNotes notes) {
    if (!notes.isSidecar()) {
      notes.warning().ifPresent(warning -> intake.findings.add(Item.WARNING, warning));
      notes
          .detectedEncoding()
          .ifPresent(
              found -> {
                intake.findings.detect(ReaderSettings.ENCODING, found.name());
                intake.findings.add(
                    Item.REMARK,
                    "The text encoding was detected as %s. If names look wrong, set %s."
                        .formatted(found, ReaderSettings.ENCODING));
              });
    }
  }

  private void sort() {
    DuplicateTimestamps repeats =
        new DuplicateTimestamps(intake, settings.get(ReaderSettings.REPEATED));
    new RowSorter(intake.spool, intake.ranks(), monitor).sort(repeats);
    intake.spool.discard();
    intake.spool = repeats.finish();
    intake.findings.add(
        Item.REMARK, "The rows were not in order, and have been sorted by station and time.");
  }
}
