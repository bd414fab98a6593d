package org.solarstats.engine.station.source;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.regex.Pattern;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.io.input.BoundedInputStream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.solarstats.engine.run.FileAccess;
import org.solarstats.engine.run.InputException;
import org.solarstats.engine.run.Monitor;

/** The tables at a location, whatever they are packed in. Content decides, and never the name. */
public final class Sources implements AutoCloseable {
  /** What operating systems and spreadsheets leave beside a user's files. */
  private static final Pattern LITTER =
      Pattern.compile("(?i)(^|[/\\\\])(\\.|~\\$|__MACOSX/.*|thumbs\\.db|desktop\\.ini)[^/\\\\]*$");

  private static final int BUFFER = 1 << 16;

  interface Bytes {
    InputStream open() throws IOException;
  }

  private final List<Source> all = new ArrayList<>();
  private final List<ZipArchive> archives = new ArrayList<>();
  private final Optional<Charset> encoding;
  private final Monitor monitor;

  private Sources(Optional<Charset> encoding, Monitor monitor) {
    this.encoding = encoding;
    this.monitor = monitor;
  }

  /**
   * Lists a file, or the files of a folder or a zip archive, or the sheets of a workbook.
   *
   * @param encoding of text without a byte-order mark; by default UTF-8 or else Windows-1252
   */
  public static Sources at(
      FileAccess files,
      String location,
      String shownName,
      Optional<Charset> encoding,
      Monitor monitor) {
    Sources sources = new Sources(encoding, monitor);
    try {
      Optional<List<String>> folder = files.folder(location);
      for (String file : folder.orElse(List.of(location))) {
        if (folder.isEmpty() || !LITTER.matcher(file).find()) {
          sources.add(folder.isEmpty() ? shownName : file, () -> files.open(file), -1);
        }
      }
    } catch (IOException | InvalidPathException e) {
      throw Source.unreadable(shownName, e);
    } catch (RuntimeException e) {
      sources.close();
      throw e;
    }
    if (sources.all.isEmpty()) {
      sources.close();
      throw new InputException(
          shownName + " holds no files. Folders within a folder are not read.");
    }
    return sources;
  }

  public List<Source> all() {
    return all;
  }

  /** Removes the temporary copies of archives, which otherwise go with this object. */
  @Override
  public void close() {
    archives.forEach(ZipArchive::close);
  }

  /** The packed size is that of an archive's member, and negative for a file of its own. */
  private void add(String name, Bytes bytes, long packedSize) {
    monitor.checkCancelled();
    try {
      byte[] magic;
      try (InputStream in = bytes.open()) {
        magic = in.readNBytes(8);
      }
      if (magic.length == 8 && ReadableWorkbook.isOLE2Header(magic)) {
        all.add(refused(name, "is an old or a password-protected workbook"));
      } else if (magic.length == 8 && ReadableWorkbook.isOOXMLZipHeader(magic)) {
        addArchive(name, bytes, packedSize >= 0);
      } else {
        boolean gzip = GzipCompressorInputStream.matches(magic, magic.length);
        all.add(new Source(name, Optional.empty(), () -> text(name, bytes, gzip, packedSize)));
      }
    } catch (IOException e) {
      throw Source.unreadable(name, e);
    }
    if (all.size() > InputLimits.FILES) {
      throw new InputException(
          "There are more than %s files, which is the limit. Read them in parts."
              .formatted(InputLimits.FILES));
    }
  }

  private void addArchive(String name, Bytes bytes, boolean nested) throws IOException {
    ZipArchive archive = new ZipArchive(name, bytes);
    archives.add(archive);
    if (archive.has("xl/workbook.xml")) {
      all.addAll(Workbook.sheets(name, archive, bytes, monitor));
      archive.close();
    } else if (archive.has("mimetype") || archive.has("[Content_Types].xml")) {
      all.add(refused(name, "is an office document, but no xlsx workbook"));
    } else if (nested) {
      throw new InputException(name + " is an archive within an archive. Unpack the outer one.");
    } else {
      for (ZipArchive.Member member : archive.members()) {
        if (!LITTER.matcher(member.name()).find()) {
          add(member.name() + " in " + name, member.bytes(), member.packedSize());
        }
      }
    }
  }

  private static Source refused(String name, String why) {
    return new Source(
        name,
        Optional.empty(),
        () -> {
          throw new NoTableException(name + " " + why + ". Save it as xlsx or CSV.");
        });
  }

  private Source.Content text(String name, Bytes bytes, boolean gzip, long packedSize)
      throws IOException {
    InputStream raw = bytes.open();
    try {
      // For a file on disk, what is available is its size.
      double size = Math.max(1, raw.available());
      BoundedInputStream counted = BoundedInputStream.builder().setInputStream(raw).get();
      DoubleSupplier share = () -> Math.min(1, counted.getCount() / size);
      InputStream in = new BufferedInputStream(counted, BUFFER);
      if (gzip) {
        in =
            new LimitedStream(
                name,
                GzipCompressorInputStream.builder()
                    .setInputStream(in)
                    .setDecompressConcatenated(true)
                    .get(),
                () -> packedSize < 0 ? counted.getCount() : packedSize);
      }
      return new Source.Content(Encodings.decoded(name, in, encoding), share);
    } catch (IOException | RuntimeException e) {
      raw.close();
      throw e;
    }
  }
}
