package org.solarstats.engine.station.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.ReaderInputStream;

/**
 * Text is split and parsed as bytes, since digits and delimiters are the same in UTF-8 and in
 * Windows-1252, which includes Latin-1. Any other encoding is first turned into UTF-8.
 */
public final class Encodings {
  static final Charset WESTERN = Charset.forName("windows-1252");
  private static final int SNIFFED = 1 << 15;

  /** Zeros and control characters are counted in so many bytes. */
  private static final int CHECKED = 256;

  /** UTF-32LE comes before UTF-16LE, whose mark it begins with. */
  private static final ByteOrderMark[] MARKS = {
    ByteOrderMark.UTF_8,
    ByteOrderMark.UTF_32LE,
    ByteOrderMark.UTF_32BE,
    ByteOrderMark.UTF_16LE,
    ByteOrderMark.UTF_16BE
  };

  private Encodings() {}

  /**
   * A file's text.
   *
   * @throws NoTableException if the file is not text, or is text of a format that is not read
   */
  static InputStream decoded(Source file, InputStream bytes, Optional<Charset> given)
      throws IOException {
    InputStream in = new BufferedInputStream(bytes, SNIFFED);
    in.mark(SNIFFED);
    byte[] start = in.readNBytes(SNIFFED);
    in.reset();
    for (ByteOrderMark mark : MARKS) {
      if (begins(start, mark)) {
        Charset marked = Charset.forName(mark.getCharsetName());
        String text = new String(start, mark.length(), start.length - mark.length(), marked);
        ForeignFormat.refuse(file.name(), text.getBytes(UTF_8));
        in.skipNBytes(mark.length());
        return marked.equals(UTF_8) ? in : asUtf8(in, marked.newDecoder());
      }
    }
    ForeignFormat.refuse(file.name(), start);
    Charset known =
        given.orElseGet(
            () -> unmarked(file.name(), Arrays.copyOf(start, Math.min(start.length, CHECKED))));
    if (!known.equals(UTF_8)) {
      return asUtf8(in, known.newDecoder());
    }
    Optional<Charset> detected = given.isPresent() ? Optional.empty() : CodePageDetector.of(start);
    detected.ifPresent(file.notes()::detected);
    return detected.isEmpty() || detected.get().equals(WESTERN)
        ? in
        : asUtf8(
            in,
            detected
                .get()
                .newDecoder()
                .onMalformedInput(CodingErrorAction.REPLACE)
                .onUnmappableCharacter(CodingErrorAction.REPLACE));
  }

  /**
   * One cell or line. Bytes are UTF-8 where they are valid as such, which other text next to never
   * is. Accents are composed, so that one name is one station on every system.
   */
  public static String text(byte[] bytes, int from, int to) {
    if (isAscii(bytes, from, to)) {
      return new String(bytes, from, to - from, ISO_8859_1);
    }
    ByteBuffer in = ByteBuffer.wrap(bytes, from, to - from);
    CharBuffer out = CharBuffer.allocate(to - from);
    CharsetDecoder decoder = UTF_8.newDecoder();
    while (decoder.decode(in, out, true).isError()) {
      out.put(new String(new byte[] {in.get()}, WESTERN));
    }
    return Normalizer.normalize(out.flip(), Normalizer.Form.NFC).replace('\u00a0', ' ');
  }

  static boolean isAscii(byte[] bytes, int from, int to) {
    int at = from;
    while (at < to && bytes[at] >= 0) {
      at++;
    }
    return at == to;
  }

  private static boolean begins(byte[] start, ByteOrderMark mark) {
    for (int i = 0; i < mark.length(); i++) {
      if (i >= start.length || (start[i] & 0xff) != mark.get(i)) {
        return false;
      }
    }
    return true;
  }

  private static Charset unmarked(String name, byte[] start) {
    int[] zeros = new int[2];
    int controls = 0;
    int lines = 0;
    for (int i = 0; i < start.length; i++) {
      zeros[i % 2] += start[i] == 0 ? 1 : 0;
      lines += start[i] == '\n' && controls == 0 ? 1 : 0;
      // Old editors pad lines of text with zeros.
      controls += start[i] >= (lines > 2 ? 1 : 0) && start[i] < '\t' ? 1 : 0;
    }
    if (Math.max(zeros[0], zeros[1]) > start.length / 3 && Math.min(zeros[0], zeros[1]) == 0) {
      return zeros[0] == 0 ? UTF_16LE : UTF_16BE;
    } else if (controls > 2) {
      throw new NoTableException(
          name
              + " is not text, a workbook (xlsx, xls or ods), or a zip or gzip archive. Export its"
              + " data as CSV from the program that wrote it.");
    }
    return UTF_8;
  }

  private static InputStream asUtf8(InputStream in, CharsetDecoder decoder) throws IOException {
    return ReaderInputStream.builder()
        .setReader(new InputStreamReader(in, decoder))
        .setCharset(UTF_8)
        .get();
  }
}
