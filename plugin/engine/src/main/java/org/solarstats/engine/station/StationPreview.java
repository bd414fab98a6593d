package org.solarstats.engine.station;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.LongUnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solarstats.engine.run.InputException;
import org.solarstats.engine.settings.Settings;
import org.solarstats.engine.station.layout.FileLayout;
import org.solarstats.engine.station.source.NoTableException;
import org.solarstats.engine.station.source.Source;
import org.solarstats.engine.station.store.ParsedRows;
import org.solarstats.engine.station.store.ReaderMessages;

/**
 * What the reader makes of the beginning of the data. It runs the stages of a real reading, but
 * goes on past open questions, and draws no conclusion that later rows could overturn.
 */
public final class StationPreview {
  static final int MOST_BYTES = 1 << 20;

  private static final int MOST_TABLES = 3;
  private static final int MOST_SOURCES = 40;

  private final Settings settings;
  private final List<String> faults = new ArrayList<>();
  private final Set<String> questions = new LinkedHashSet<>();
  private ReaderMessages findings = new ReaderMessages();
  private List<String> sheets = List.of();
  private Optional<FileLayout> shown = Optional.empty();
  private boolean whole = true;
  private boolean tooLarge;

  StationPreview(Settings settings) {
    this.settings = settings;
  }

  /** Why reading would stop, besides the questions. */
  public List<String> faults() {
    return faults;
  }

  public List<String> questions() {
    return Stream.concat(questions.stream(), findings.questions().stream()).distinct().toList();
  }

  public ReaderMessages findings() {
    return findings;
  }

  public List<String> sheets() {
    return sheets;
  }

  /** That of the first table. */
  public Optional<FileLayout> layout() {
    return shown;
  }

  /** Whether all the data were read. */
  public boolean isWhole() {
    return whole;
  }

  /** Whether nothing was read, because the beginning cannot be had quickly. */
  public boolean isTooLarge() {
    return tooLarge;
  }

  void setSheets(List<String> names) {
    sheets = names;
  }

  void attempt(Runnable reading) {
    try {
      reading.run();
    } catch (PreviewFiles.TooLargeException e) {
      tooLarge = shown.isEmpty();
      whole = false;
    } catch (InputException | NoTableException e) {
      faults.add(String.valueOf(e.getMessage()));
    } catch (RuntimeException e) {
      // A dialog that fails cannot be used to correct the setting that caused the failure.
      faults.add("The preview failed unexpectedly (" + e + ").");
    }
  }

  /**
   * Reads the first few tables among the sources.
   *
   * @param complete whether these are all sources
   */
  void read(List<Source> sources, boolean complete, Function<Source, FileLayout> layouts) {
    whole = complete;
    Map<Source, FileLayout> tables = new LinkedHashMap<>();
    @Nullable RuntimeException refusal = null;
    for (int i = 0; i < sources.size(); i++) {
      if (tables.size() == MOST_TABLES || i == MOST_SOURCES || (!whole && !tables.isEmpty())) {
        whole = false;
        break;
      }
      try {
        Source source = beginningOf(sources.get(i));
        FileLayout layout = layouts.apply(source);
        if (layout.lack.isEmpty()) {
          tables.put(source, layout);
        }
        if (tables.size() == 1
            ? layout.lack.isEmpty()
            : shown.isEmpty() && !source.notes().isSidecar()) {
          shown = Optional.of(layout);
        }
      } catch (NoTableException e) {
        refusal = refusal == null ? e : refusal;
      }
    }
    if (tables.isEmpty() && shown.isPresent()) {
      FileLayout layout = shown.get();
      questions.add(layout.lack.orElseThrow());
      questions.addAll(layout.questions);
      if (!layout.time.columns().isEmpty()) {
        tables.put(layout.source(), layout);
      }
    } else if (tables.isEmpty() && refusal != null) {
      throw refusal;
    }
    if (!tables.isEmpty()) {
      parse(tables);
    }
  }

  private void parse(Map<Source, FileLayout> tables) {
    StationColumns columns = new StationColumns();
    tables.values().forEach(layout -> columns.addAll(layout, settings));
    ParsedRows intake = columns.emptyRows();
    intake.isExcerpt = !whole;
    findings = intake.findings;
    try {
      new StationImport(settings, intake, message -> {})
          .parse(
              List.copyOf(tables.keySet()), source -> Objects.requireNonNull(tables.get(source)));
    } finally {
      intake.spool.discard();
    }
  }

  private Source beginningOf(Source source) {
    byte[] bytes;
    try (InputStream in = source.open().bytes()) {
      bytes = in.readNBytes(MOST_BYTES);
    } catch (IOException e) {
      throw Source.unreadable(source.name(), e);
    }
    int end = bytes.length;
    if (end == MOST_BYTES) {
      whole = false;
      while (end > 1 && bytes[end - 1] != '\n' && bytes[end - 1] != '\r') {
        end--;
      }
    }
    int length = end > 1 ? end : bytes.length;
    return source.derived(
        () -> new Source.Content(new ByteArrayInputStream(bytes, 0, length), () -> 0),
        LongUnaryOperator.identity());
  }
}
