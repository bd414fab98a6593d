package org.solarstats.engine.station.source;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.InputStream;
import java.lang.ref.SoftReference;
import java.util.List;
import java.util.Optional;
import javax.xml.stream.XMLStreamException;
import org.solarstats.engine.run.InputException;
import org.solarstats.engine.run.Monitor;
import org.solarstats.engine.text.NumberText;

/** Makes sources of a workbook's sheets. The workbook is parsed again only if memory ran short. */
final class Workbooks {
  private interface Parser {
    Workbook parse(byte[] file) throws IOException, XMLStreamException;
  }

  private final String name;
  private final Sources.Bytes bytes;
  private final Parser parser;
  private final Monitor monitor;
  private SoftReference<Workbook> parsed = new SoftReference<>(null);

  private Workbooks(String name, Sources.Bytes bytes, Monitor monitor, Parser parser) {
    this.name = name;
    this.bytes = bytes;
    this.monitor = monitor;
    this.parser = parser;
  }

  /** The sheets of a compound file, which is the container of xls. */
  static List<Source> inCompoundFile(String name, Sources.Bytes bytes, Monitor monitor)
      throws IOException {
    return new Workbooks(name, bytes, monitor, file -> XlsParser.parse(name, file, monitor))
        .sheets();
  }

  /** Whether a zip archive is an office program's document, and not a collection of files. */
  static boolean isDocument(ZipArchive parts) {
    return parts.has("xl/workbook.xml")
        || parts.has("mimetype")
        || parts.has("[Content_Types].xml");
  }

  /** The sheets of an xlsx or ods file. */
  static List<Source> inArchive(String name, ZipArchive parts, Sources.Bytes bytes, Monitor monitor)
      throws IOException {
    Parser parser;
    if (XlsxWorkbook.mainPart(parts).isPresent()) {
      parser = file -> new XlsxWorkbook(ZipArchive.inMemory(name, file));
    } else if (isOpenDocumentSpreadsheet(parts)) {
      parser = file -> OdsParser.parse(name, ZipArchive.inMemory(name, file), monitor);
    } else if (parts.has("xl/workbook.bin")) {
      throw new NoTableException(
          name
              + " is a binary Excel workbook (xlsb), which cannot be read. Save it as xlsx or CSV.");
    } else {
      throw otherDocument(name);
    }
    checkSizes(name, parts, monitor);
    return new Workbooks(name, bytes, monitor, parser).sheets();
  }

  static IOException damaged(Exception cause) {
    return new IOException("the workbook is damaged", cause);
  }

  static NoTableException locked(String name) {
    return new NoTableException(
        name + " is protected by a password. Save a copy without a password, and read the copy.");
  }

  static NoTableException otherDocument(String name) {
    return new NoTableException(
        name
            + " is an office document, but not a workbook. Copy its table into a spreadsheet, and"
            + " save that as xlsx or CSV.");
  }

  static InputException tooLarge(String name) {
    return new InputException(
        ("%s exceeds a limit for workbooks (%s MB in total, %s MB of text, or %s MB in one cell)."
                + " Save its sheets as CSV files, which may be of any size.")
            .formatted(
                name,
                NumberText.count(InputLimits.WORKBOOK_BYTES >> 20),
                NumberText.count(InputLimits.WORKBOOK_TEXT_BYTES >> 20),
                NumberText.count(InputLimits.LINE_BYTES >> 20)));
  }

  private static boolean isOpenDocumentSpreadsheet(ZipArchive parts) throws IOException {
    if (!parts.has("mimetype")) {
      return false;
    }
    try (InputStream in = parts.open("mimetype")) {
      return new String(in.readNBytes(100), US_ASCII).contains("opendocument.spreadsheet");
    }
  }

  /** Reads each part to its checksum, before the XML parser holds any of it in memory. */
  private static void checkSizes(String name, ZipArchive parts, Monitor monitor)
      throws IOException {
    byte[] buffer = new byte[1 << 16];
    long held = 0;
    for (ZipArchive.Member part : parts.members()) {
      boolean xml = part.name().endsWith(".xml");
      boolean shared = part.name().matches("(?i).*(sharedStrings|styles|workbook)\\d*\\.xml");
      long untagged = 0;
      try (InputStream in = part.bytes().open()) {
        for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
          monitor.checkCancelled();
          for (int i = 0; xml && i < count; i++) {
            untagged = buffer[i] == '<' ? 0 : untagged + 1;
          }
          held += shared ? count : 0;
          if (held > InputLimits.WORKBOOK_TEXT_BYTES || untagged > InputLimits.LINE_BYTES) {
            throw tooLarge(name);
          }
        }
      }
    }
  }

  private List<Source> sheets() throws IOException {
    List<String> sheets = workbook().sheets();
    if (sheets.isEmpty()) {
      throw new NoTableException(name + " has no visible sheet with cells.");
    }
    return sheets.stream().map(this::source).toList();
  }

  private Source source(String sheet) {
    return Source.of(
        "sheet '" + sheet + "' of " + name,
        Optional.of(sheet),
        source -> {
          try {
            return new Source.Content(workbook().open(sheet, source), () -> 0);
          } catch (XMLStreamException e) {
            throw damaged(e);
          }
        });
  }

  private Workbook workbook() throws IOException {
    Workbook book = parsed.get();
    if (book == null) {
      byte[] file;
      try (InputStream in = bytes.open()) {
        file = in.readNBytes(InputLimits.WORKBOOK_BYTES + 1);
      }
      if (file.length > InputLimits.WORKBOOK_BYTES) {
        throw tooLarge(name);
      }
      try {
        book = parser.parse(file);
      } catch (InputException | NoTableException e) {
        throw e;
      } catch (IOException | XMLStreamException | RuntimeException e) {
        monitor.checkCancelled();
        throw damaged(e);
      }
      parsed = new SoftReference<>(book);
    }
    return book;
  }
}
