package org.solarstats.engine.station.source;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.io.FilenameUtils;
import org.apache.commons.io.input.BoundedInputStream;
import org.solarstats.engine.run.FileAccess;
import org.solarstats.engine.run.InputException;
import org.solarstats.engine.run.Monitor;
import org.solarstats.engine.text.NumberText;

/** The tables at a location, whatever they are packed in. Content decides, and never the name. */
public final class Sources implements AutoCloseable {
  /** What operating systems and spreadsheets leave beside a user's files. */
  private static final Pattern LITTER =
      Pattern.compile(
          "(?i)(^|[/\\\\])(\\.|~\\$|__MACOSX(/.*)?|thumbs\\.db|desktop\\.ini)[^/\\\\]*$");

  private static final byte[] COMPOUND_FILE = HexFormat.of().parseHex("d0cf11e0a1b11ae1");
  private static final byte[] ZIP = {'P', 'K', 3, 4};
  private static final int BUFFER = 1 << 16;

  /** The search for data in subfolders that are not read stops after so many entries. */
  private static final int GLANCE = 1000;

  interface Bytes {
    InputStream open() throws IOException;
  }

  private final List<Source> all = new ArrayList<>();
  private final List<ZipArchive> archives = new ArrayList<>();
  private final Optional<Charset> encoding;
  private final Monitor monitor;
  private Optional<String> warning = Optional.empty();

  private Sources(Optional<Charset> encoding, Monitor monitor) {
    this.encoding = encoding;
    this.monitor = monitor;
  }

  /**
   * Lists a file, or the files of a folder or a zip archive, or the sheets of a workbook.
   *
   * @param encoding of text without a byte-order mark; by default it is detected
   * @param isTable if none of a folder's own files passes this test, its subfolders are listed too
   */
  public static Sources at(
      FileAccess files,
      String location,
      String shownName,
      Optional<Charset> encoding,
      Predicate<Source> isTable,
      Monitor monitor) {
    Sources sources = new Sources(encoding, monitor);
    try {
      Optional<List<String>> folder = files.folder(location);
      if (folder.isEmpty()) {
        sources.add(shownName, () -> files.open(location), -1);
      } else {
        sources.addFolder(files, location, folder.get(), isTable);
      }
      // A list of sites must be known before the data that need it.
      sources.all.sort(Comparator.comparing(source -> !source.notes().isSidecar()));
      if (sources.all.isEmpty()) {
        throw new InputException(shownName + " contains no files to read.");
      }
    } catch (IOException | InvalidPathException e) {
      sources.close();
      throw Source.unreadable(shownName, e);
    } catch (RuntimeException e) {
      sources.close();
      throw e;
    }
    return sources;
  }

  public List<Source> all() {
    return all;
  }

  /** About subfolders that may hold more of the record, but are not read. */
  public Optional<String> warning() {
    return warning;
  }

  /** Removes the temporary copies of archives, which otherwise go with this object. */
  @Override
  public void close() {
    archives.forEach(ZipArchive::close);
  }

  static boolean isLitter(String path) {
    return LITTER.matcher(path).find();
  }

  private void addFolder(
      FileAccess files, String location, List<String> own, Predicate<Source> isTable)
      throws IOException {
    addFiles(files, own);
    List<String> glimpsed = Subfolders.files(files, location, GLANCE, false, monitor);
    if (!files.subfolders(location).isEmpty() && all.stream().noneMatch(isTable)) {
      addFiles(files, Subfolders.files(files, location, InputLimits.FILES, true, monitor));
      return;
    }
    Set<String> kinds = own.stream().map(Sources::extension).collect(Collectors.toSet());
    List<String> alike = glimpsed.stream().filter(f -> kinds.contains(extension(f))).toList();
    if (!alike.isEmpty()) {
      warning =
          Optional.of(
              ("The subfolders of %s are not read, because the folder has data files of its own."
                      + " They hold %s of the same type, such as %s. To read all of them, move the"
                      + " folder's own files into a subfolder.")
                  .formatted(location, NumberText.counted(alike.size(), "file"), alike.get(0)));
    }
  }

  private static String extension(String file) {
    return file.substring(
        Math.max(FilenameUtils.indexOfLastSeparator(file), file.lastIndexOf('.')) + 1);
  }

  private void addFiles(FileAccess files, List<String> listed) {
    Sidecars sidecars = new Sidecars(listed, false);
    for (String file : listed) {
      addOneOfMany(file, file, () -> files.open(file), -1, sidecars);
    }
  }

  private void addOneOfMany(
      String path, String name, Bytes bytes, long packedSize, Sidecars sidecars) {
    int first = all.size();
    if (isLitter(path)) {
      return;
    } else if (sidecars.accompaniesAnother(path)) {
      all.add(refused(name, new NoTableException(name + " only accompanies a data file.")));
    } else {
      add(name, bytes, packedSize);
    }
    if (sidecars.accompaniesAnother(path) || sidecars.isDescription(path)) {
      all.subList(first, all.size()).forEach(source -> source.notes().markSidecar());
    }
  }

  /** The packed size is that of an archive's member, and negative for a file of its own. */
  private void add(String name, Bytes bytes, long packedSize) {
    monitor.checkCancelled();
    try {
      byte[] magic;
      try (InputStream in = bytes.open()) {
        magic = in.readNBytes(COMPOUND_FILE.length);
      }
      if (Arrays.equals(magic, COMPOUND_FILE)) {
        all.addAll(Workbooks.inCompoundFile(name, bytes, monitor));
      } else if (Arrays.equals(Arrays.copyOf(magic, ZIP.length), ZIP)) {
        addArchive(name, bytes, packedSize >= 0);
      } else {
        boolean gzip = GzipCompressorInputStream.matches(magic, magic.length);
        all.add(Source.of(name, Optional.empty(), file -> text(file, bytes, gzip, packedSize)));
      }
    } catch (NoTableException e) {
      all.add(refused(name, e));
    } catch (IOException e) {
      throw Source.unreadable(name, e);
    }
    if (all.size() > InputLimits.FILES) {
      throw InputLimits.tooManyFiles();
    }
  }

  private void addArchive(String name, Bytes bytes, boolean nested) throws IOException {
    ZipArchive archive = ZipArchive.copied(name, bytes);
    archives.add(archive);
    if (Workbooks.isDocument(archive)) {
      try {
        all.addAll(Workbooks.inArchive(name, archive, bytes, monitor));
      } finally {
        archive.close();
      }
    } else if (nested) {
      throw new InputException(
          name
              + " is an archive within an archive. Unpack the outer archive, and read the folder.");
    } else {
      Sidecars sidecars =
          new Sidecars(archive.members().stream().map(ZipArchive.Member::name).toList(), true);
      for (ZipArchive.Member member : archive.members()) {
        addOneOfMany(
            member.name(),
            member.name() + " in " + name,
            member.bytes(),
            member.packedSize(),
            sidecars);
      }
    }
  }

  private static Source refused(String name, NoTableException why) {
    return new Source(
        name,
        Optional.empty(),
        () -> {
          throw why;
        });
  }

  private Source.Content text(Source file, Bytes bytes, boolean gzip, long packedSize)
      throws IOException {
    InputStream raw = bytes.open();
    try {
      // For a file on disk, what is available is its size.
      double size = Math.max(1, raw.available());
      BoundedInputStream counted = BoundedInputStream.builder().setInputStream(raw).get();
      DoubleSupplier share = () -> Math.min(1, counted.getCount() / size);
      InputStream in = counted;
      if (gzip) {
        in =
            new LimitedStream(
                file.name(),
                GzipCompressorInputStream.builder()
                    .setInputStream(new BufferedInputStream(counted, BUFFER))
                    .setDecompressConcatenated(true)
                    .get(),
                () -> packedSize < 0 ? counted.getCount() : packedSize);
      }
      return new Source.Content(Encodings.decoded(file, in, encoding), share);
    } catch (IOException | RuntimeException e) {
      raw.close();
      throw e;
    }
  }
}
