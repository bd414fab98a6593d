package org.solarstats.engine.station;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.solarstats.engine.run.FileAccess;
import org.solarstats.engine.run.InputException;
import org.solarstats.engine.step.Guidance;
import org.solarstats.engine.step.Outcome;
import org.solarstats.engine.step.Step;
import org.solarstats.engine.steps.Steps;
import org.solarstats.engine.table.Rows;
import org.solarstats.engine.table.Table;

/** Runs the reader on files that are held in memory. */
public final class Reading implements FileAccess {
  private static final String FOLDER = "folder";

  private final Map<String, byte[]> files = new TreeMap<>();
  private final Map<String, String> texts = new HashMap<>();
  final List<String> warnings = new ArrayList<>();
  final List<String> findings = new ArrayList<>();

  public static Reading of(String text) {
    return of(text.getBytes(UTF_8));
  }

  static Reading of(byte[] bytes) {
    Reading reading = new Reading().with("file", "data.csv");
    reading.files.put("data.csv", bytes);
    return reading;
  }

  static Reading folder(Map<String, String> contents) {
    Reading reading = new Reading().with("file", FOLDER);
    contents.forEach((name, text) -> reading.files.put(name, text.getBytes(UTF_8)));
    return reading;
  }

  static byte[] gzip(byte[] content) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
      out.write(content);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return packed.toByteArray();
  }

  static byte[] zip(Map<String, byte[]> members) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(packed)) {
      for (Map.Entry<String, byte[]> member : new TreeMap<>(members).entrySet()) {
        ZipEntry entry = new ZipEntry(member.getKey());
        entry.setTime(1_600_000_000_000L);
        out.putNextEntry(entry);
        out.write(member.getValue());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return packed.toByteArray();
  }

  /** Each row's cells in these columns, or in all, with blanks between them and - if missing. */
  static List<String> lines(Table table, String... columns) {
    List<String> names = columns.length == 0 ? table.schema().names() : List.of(columns);
    return IntStream.range(0, table.size())
        .mapToObj(
            row ->
                names.stream()
                    .map(table::column)
                    .map(column -> column.isMissing(row) ? "-" : column.text(row))
                    .collect(Collectors.joining(" ")))
        .toList();
  }

  Reading with(String key, Object value) {
    texts.put(key, value.toString());
    return this;
  }

  /** At 52 N 5 E. */
  Reading sited() {
    return with("latitude", 52).with("longitude", 5);
  }

  /** Also in UTC, and stamped at the start. */
  Reading settled() {
    return sited().with("zone", "UTC").with("time-label", "start");
  }

  Table table() {
    Step step = Steps.named("read");
    List<Rows> tables =
        Outcome.of(step, step.configure(texts), List.of(), this, warnings::add).tables();
    findings.addAll(lines(tables.get(1).collect()));
    return tables.get(0).collect();
  }

  Guidance guidance() {
    Step step = Steps.named("read");
    return step.guidance(step.configure(texts), Map.of(), this);
  }

  List<String> rows(String... columns) {
    return lines(table(), columns);
  }

  String refusal() {
    InputException refusal = catchThrowableOfType(InputException.class, this::table);
    return Objects.requireNonNull(Objects.requireNonNull(refusal, "It was read").getMessage());
  }

  Rows asTableFile() {
    return TableFile.open(this, "data.csv", "data.csv", warnings::add);
  }

  @Override
  public InputStream open(String location) throws IOException {
    byte[] bytes = files.get(location);
    if (bytes == null) {
      throw new NoSuchFileException(location);
    }
    return new ByteArrayInputStream(bytes);
  }

  @Override
  public Optional<List<String>> folder(String location) {
    return location.equals(FOLDER) ? Optional.of(List.copyOf(files.keySet())) : Optional.empty();
  }
}
