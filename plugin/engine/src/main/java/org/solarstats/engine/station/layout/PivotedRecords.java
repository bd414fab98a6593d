package org.solarstats.engine.station.layout;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solarstats.engine.run.InputException;
import org.solarstats.engine.station.grid.Dialect;
import org.solarstats.engine.station.grid.FirstLines;
import org.solarstats.engine.station.grid.Grid;
import org.solarstats.engine.station.grid.RowCells;
import org.solarstats.engine.station.source.Source;
import org.solarstats.engine.station.time.AnyTimestamp;

/** Collects single values into records, one for each key, with a column for each label. */
final class PivotedRecords {
  /** They are held in memory. */
  static final int MOST_CELLS = 10_000_000;

  private static final int MOST_REPEATS = 100;

  private static final class Entry {
    final String key;
    final long line;
    @Nullable String[] values = {};

    /** The record of a second value for one key and label, as in the repeated hour of autumn. */
    @Nullable Entry next;

    Entry(String key, long line) {
      this.key = key;
      this.line = line;
    }
  }

  private final FirstLines head;
  private final List<String> keyNames;
  private final Map<String, Integer> labels = new LinkedHashMap<>();
  private final Map<String, Entry> byKey = new HashMap<>();
  private final Map<String, String> texts = new HashMap<>();
  private final List<Entry> entries = new ArrayList<>();

  PivotedRecords(FirstLines head, List<String> keyNames) {
    this.head = head;
    this.keyNames = keyNames;
  }

  void add(List<String> keys, String label, String value, long line) {
    int column = labels.computeIfAbsent(label, added -> labels.size());
    Entry entry = byKey.computeIfAbsent(joined(keys.stream()), key -> newEntry(key, line));
    int repeats = 0;
    while (column < entry.values.length && entry.values[column] != null) {
      if (++repeats > MOST_REPEATS) {
        throw head.source()
            .fault(
                line,
                "%s has more than %s values for one time. If the rows belong to different stations, set %s."
                    .formatted(RowCells.shown(label), MOST_REPEATS, ReaderSettings.STATION_COLUMN));
      }
      Entry next = entry.next == null ? newEntry(entry.key, line) : entry.next;
      entry.next = next;
      entry = next;
    }
    if (column >= entry.values.length) {
      entry.values = Arrays.copyOf(entry.values, labels.size());
    }
    entry.values[column] = texts.computeIfAbsent(value, same -> same);
    if ((long) entries.size() * (labels.size() + keyNames.size() + 3) > MOST_CELLS
        || labels.size() > 1000) {
      throw tooLarge(head.source());
    }
  }

  static InputException tooLarge(Source source) {
    return new InputException(
        "%s is too large to be rearranged in memory. Split it into several files in one folder, or convert it to a row for each timestamp."
            .formatted(source.name()));
  }

  /** The records as a table, below so many of the source's own first lines. */
  Grid grid(int linesAbove, Dialect original) {
    List<String> names = new ArrayList<>(keyNames);
    labels
        .keySet()
        .forEach(label -> names.add(keyNames.contains(label) ? label + " (values)" : label));
    StringBuilder text = new StringBuilder();
    head.lines().subList(0, linesAbove).forEach(line -> text.append(line).append('\n'));
    text.append(joined(names.stream())).append('\n');
    long[] lines = new long[entries.size()];
    for (int row = 0; row < lines.length; row++) {
      Entry entry = entries.get(row);
      lines[row] = entry.line;
      text.append(entry.key)
          .append('\t')
          .append(
              joined(
                  Arrays.stream(Arrays.copyOf(entry.values, labels.size()))
                      .map(value -> Objects.requireNonNullElse(value, ""))))
          .append('\n');
    }
    // Between semicolons, 1.234 may be a thousand, so the decimal mark must still be in doubt.
    Dialect dialect = original == Dialect.SEMICOLON ? original : Dialect.TAB;
    byte[] bytes =
        (dialect == Dialect.TAB ? text.toString() : text.toString().replace('\t', ';'))
            .getBytes(StandardCharsets.UTF_8);
    int first = linesAbove + 2;
    Source source =
        head.source()
            .derived(
                () -> new Source.Content(new ByteArrayInputStream(bytes), () -> 1),
                line ->
                    line < first || line - first >= lines.length
                        ? line
                        : lines[(int) line - first]);
    return new Grid(
        new FirstLines(source, new AnyTimestamp(), linesAbove),
        dialect,
        names,
        Collections.nCopies(names.size(), ""),
        linesAbove + 1L,
        first);
  }

  private Entry newEntry(String key, long line) {
    Entry entry = new Entry(key, line);
    entries.add(entry);
    return entry;
  }

  private static String joined(Stream<String> cells) {
    return cells
        .map(
            cell ->
                cell.chars().anyMatch(c -> c < ' ' || c == '"' || c == ';')
                    ? '"' + cell.replaceAll("\\p{Cc}", " ").replace("\"", "\"\"") + '"'
                    : cell)
        .collect(Collectors.joining("\t"));
  }
}
