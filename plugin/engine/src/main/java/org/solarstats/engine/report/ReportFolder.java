package org.solarstats.engine.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.solarstats.engine.output.OutputFolder;
import org.solarstats.engine.report.page.ReportPage;
import org.solarstats.engine.run.InputException;
import org.solarstats.engine.table.Rows;

/**
 * The folder of a report. A new report takes the place of all the files of the earlier one, and of
 * no other file. It knows them by a list of their names and checksums.
 */
final class ReportFolder implements AutoCloseable {
  static final String PAGE = "index.html";
  static final String LIST = "report-files.txt";

  private static final String HEADING =
      "# SolarStats wrote these files (SHA-256 and name). The next report in this folder replaces them.";
  private static final Pattern ENTRY = Pattern.compile("(?m)^([0-9a-f]{64})  ([\\w.-]+)$");
  private static final Pattern OWN_NAME = Pattern.compile("[\\w-]+\\.(csv|svg|html)");

  private record ListedFile(String name, String checksum) {}

  private final Path folder;
  private final OutputFolder out;

  /** Refuses a folder that is of no use now, rather than after all the analyses. */
  ReportFolder(Path folder, List<Path> inputs) throws IOException {
    this.folder = folder;
    this.out = OutputFolder.open(folder, inputs);
    refuseOthers(List.of(PAGE), earlier());
  }

  void writeTable(String name, Rows rows) {
    out.writeTable(name, rows);
  }

  void writeText(String name, String text) {
    out.writeText(name, text);
  }

  void commit() throws IOException {
    List<ListedFile> earlier = earlier();
    List<String> names = out.names();
    refuseOthers(names, earlier);
    List<ListedFile> entries = new ArrayList<>();
    for (String name : names) {
      entries.add(new ListedFile(name, checksum(out.staged(name))));
    }
    out.writeText(LIST, text(entries));
    // Should the run end halfway, the list names the files of both reports.
    Files.createDirectories(folder);
    Files.writeString(
        folder.resolve(LIST), text(Stream.concat(earlier.stream(), entries.stream()).toList()));
    for (ListedFile entry : earlier) {
      if (!names.contains(entry.name())) {
        Files.deleteIfExists(folder.resolve(entry.name()));
      }
    }
    out.commit();
  }

  @Override
  public void close() {
    out.close();
  }

  /** The earlier report's files that are still there. One that must not be lost is refused. */
  private List<ListedFile> earlier() throws IOException {
    List<ListedFile> listed =
        Files.exists(folder.resolve(LIST), NOFOLLOW_LINKS) ? listed() : linked();
    List<ListedFile> present = new ArrayList<>();
    for (String name : listed.stream().map(ListedFile::name).distinct().toList()) {
      Path file = folder.resolve(name);
      if (OWN_NAME.matcher(name).matches() && Files.isRegularFile(file, NOFOLLOW_LINKS)) {
        out.refuseInput(name);
        ListedFile entry = new ListedFile(name, checksum(file));
        if (!listed.contains(entry)) {
          throw new InputException(
              "The file %s belongs to an earlier report, but it has been changed since. A new report would replace or delete it. Rename or move the file, or choose another folder."
                  .formatted(file));
        }
        present.add(entry);
      }
    }
    return present;
  }

  private List<ListedFile> listed() throws IOException {
    String text = read(LIST);
    if (!text.startsWith(HEADING)) {
      throw notOurs(LIST);
    }
    return ENTRY
        .matcher(text)
        .results()
        .map(line -> new ListedFile(line.group(2), line.group(1)))
        .toList();
  }

  /** A report of release 1.0.0 has no list, but its page links to each of its files. */
  private List<ListedFile> linked() throws IOException {
    List<ListedFile> entries = new ArrayList<>();
    Optional<List<String>> links = ReportPage.filesLinkedBy(read(PAGE));
    if (links.isPresent()) {
      for (String name : Stream.concat(Stream.of(PAGE), links.get().stream()).toList()) {
        if (OWN_NAME.matcher(name).matches() && Files.isRegularFile(folder.resolve(name))) {
          entries.add(new ListedFile(name, checksum(folder.resolve(name))));
        }
      }
    }
    return entries;
  }

  private void refuseOthers(List<String> names, List<ListedFile> earlier) {
    for (String name : names) {
      if (Files.exists(folder.resolve(name), NOFOLLOW_LINKS)
          && earlier.stream().noneMatch(entry -> entry.name().equals(name))) {
        throw notOurs(name);
      }
    }
  }

  private InputException notOurs(String name) {
    return new InputException(
        "The report would replace %s, which is not part of an earlier report. Rename or move it, or choose another folder."
            .formatted(folder.resolve(name)));
  }

  /** Empty where there is no such file. */
  private String read(String name) throws IOException {
    Path file = folder.resolve(name);
    return Files.isRegularFile(file, NOFOLLOW_LINKS)
        ? new String(Files.readAllBytes(file), UTF_8)
        : "";
  }

  private static String text(List<ListedFile> entries) {
    return entries.stream()
        .map(entry -> entry.checksum() + "  " + entry.name() + "\n")
        .collect(Collectors.joining("", HEADING + "\n", ""));
  }

  private static String checksum(Path file) throws IOException {
    try (DigestInputStream in =
        new DigestInputStream(Files.newInputStream(file), MessageDigest.getInstance("SHA-256"))) {
      in.transferTo(OutputStream.nullOutputStream());
      return HexFormat.of().formatHex(in.getMessageDigest().digest());
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java has SHA-256", e);
    }
  }
}
