package org.solarstats.engine.station.grid;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import org.solarstats.engine.run.InputException;
import org.solarstats.engine.run.Monitor;
import org.solarstats.engine.station.source.Encodings;
import org.solarstats.engine.station.source.NoTableException;
import org.solarstats.engine.station.source.Source;

/** The first lines of a source, from which its format and its dialect are told. */
public final class FirstLines {
  private static final int LINES = 400;
  private static final int BLOCK = 1 << 14;
  private static final Monitor SILENT = message -> {};

  /**
   * A record of the head.
   *
   * @param values the number of cells that hold a number or a time
   */
  public record Row(long line, List<String> texts, List<Kind> kinds, int values) {
    public Row(long line, List<String> texts, List<Kind> kinds) {
      this(
          line,
          texts,
          kinds,
          Collections.frequency(kinds, Kind.NUMBER) + Collections.frequency(kinds, Kind.TIME));
    }

    public String text(int cell) {
      return cell >= 0 && cell < texts.size() ? texts.get(cell) : "";
    }

    public Kind kind(int cell) {
      return cell < kinds.size() ? kinds.get(cell) : Kind.MISSING;
    }

    int count(Kind kind) {
      return Collections.frequency(kinds, kind);
    }
  }

  /** What a cell looks like. */
  public enum Kind {
    MISSING,
    NUMBER,
    /** A date or a time of day that is not also a number. */
    TIME,
    TEXT
  }

  private final Source source;
  private final byte[] bytes;
  private final int length;
  private final int skipped;
  private final List<String> lines = new ArrayList<>();
  private final List<Integer> linesWithText = new ArrayList<>();
  private final Map<Dialect, List<Row>> rows = new EnumMap<>(Dialect.class);
  private final BiPredicate<RowCells, Integer> holdsTime;

  /**
   * Reads the head.
   *
   * @param holdsTime whether a cell is a date or a time of day
   * @throws NoTableException if the source is empty or is not text
   */
  public FirstLines(Source source, BiPredicate<RowCells, Integer> holdsTime) {
    this(source, holdsTime, 0);
  }

  /** A head whose first lines give no records. */
  public FirstLines(Source source, BiPredicate<RowCells, Integer> holdsTime, int skipped) {
    this.skipped = skipped;
    this.holdsTime = holdsTime;
    this.source = source;
    int most = source.isSheet() ? 1 << 16 : 1 << 18;
    try (InputStream in = source.open().bytes()) {
      bytes = start(in, LINES + skipped, most);
    } catch (IOException e) {
      throw Source.unreadable(source.name(), e);
    }
    int start = 0;
    for (int at = 0; at <= bytes.length && lines.size() < LINES + skipped; at++) {
      if (at == bytes.length ? at < most && start < at : bytes[at] == '\n' || bytes[at] == '\r') {
        lines.add(Encodings.text(bytes, start, at));
        if (hasText(start, at)) {
          linesWithText.add(lines.size());
        }
        at += at + 1 < bytes.length && bytes[at] == '\r' && bytes[at + 1] == '\n' ? 1 : 0;
        start = Math.min(at + 1, bytes.length);
      }
    }
    length = start;
    if (lines.isEmpty() && bytes.length == most) {
      throw source.fault(1, "the line is longer than the limit of 256 kB.");
    } else if (lines.stream().allMatch(String::isBlank)) {
      throw new NoTableException(source.name() + " is empty.");
    }
  }

  public Source source() {
    return source;
  }

  /** The first is line 1. */
  public List<String> lines() {
    return lines;
  }

  /** The numbers of the lines that hold anything but numbers, timestamps and delimiters. */
  public List<Integer> linesWithText() {
    return linesWithText;
  }

  /** The records in a dialect, up to the first that cannot be split in it. */
  public List<Row> rows(Dialect dialect) {
    return rows.computeIfAbsent(dialect, this::split);
  }

  /** The head's records again, to be parsed. */
  public Tokenizer records(Dialect dialect) {
    Source.Opener copy =
        () -> new Source.Content(new ByteArrayInputStream(bytes, 0, length), () -> 0);
    return new Tokenizer(new Source(source.name(), source.sheet(), copy), dialect, SILENT);
  }

  /** Whether a byte occurs at all, without which a dialect need not be tried. */
  boolean has(byte wanted) {
    for (int at = 0; at < length; at++) {
      if (bytes[at] == wanted) {
        return true;
      }
    }
    return false;
  }

  /** Reads whole blocks until it has more than so many lines, or the most bytes. */
  private static byte[] start(InputStream in, int lines, int most) throws IOException {
    ByteArrayOutputStream start = new ByteArrayOutputStream(BLOCK);
    byte[] block = new byte[BLOCK];
    int breaks = 0;
    int count = BLOCK;
    while (count == BLOCK && breaks <= lines && start.size() < most) {
      count = in.readNBytes(block, 0, BLOCK);
      start.write(block, 0, count);
      for (int at = 0; at < count; at++) {
        breaks += block[at] == '\n' ? 1 : 0;
      }
    }
    return start.toByteArray();
  }

  private boolean hasText(int from, int to) {
    boolean afterDigit = false;
    for (int at = from; at < to; at++) {
      byte sign = bytes[at];
      boolean digit = sign >= '0' && sign <= '9';
      boolean ofTimestamp = afterDigit && (sign == 'T' || sign == 'Z');
      if (!digit && !ofTimestamp && " ,.-:;\t\"/+|".indexOf(sign) < 0) {
        return true;
      }
      afterDigit = digit;
    }
    return false;
  }

  private List<Row> split(Dialect dialect) {
    List<Row> found = new ArrayList<>();
    try (Tokenizer records = records(dialect)) {
      records.skipTo(skipped + 1L);
      while (records.next()) {
        found.add(row(records.cells()));
      }
    } catch (InputException e) {
      // The head may end within quotes. A real fault is met again when the whole is read.
      if (found.isEmpty() && dialect == Dialect.COMMA) {
        throw e;
      }
    }
    return found;
  }

  /** Any record of the source, with the kinds of its cells. */
  public Row row(RowCells cells) {
    List<Kind> kinds = new ArrayList<>();
    for (int cell = 0; cell < cells.count(); cell++) {
      kinds.add(kind(cells, cell));
    }
    return new Row(cells.line(), cells.texts(), kinds);
  }

  private Kind kind(RowCells cells, int cell) {
    if (cells.isMissing(cell)) {
      return Kind.MISSING;
    } else if (!Double.isNaN(cells.number(cell, DecimalMark.POINT))
        || !Double.isNaN(cells.number(cell, DecimalMark.COMMA))) {
      return Kind.NUMBER;
    }
    return holdsTime.test(cells, cell) ? Kind.TIME : Kind.TEXT;
  }
}
