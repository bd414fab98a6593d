package org.solarstats.engine.station.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.solarstats.engine.run.InputException;
import org.solarstats.engine.run.Monitor;
import org.solarstats.engine.table.NumberColumn;
import org.solarstats.engine.text.NumberText;

/** An xlsx sheet as CSV with a line for each row, so that it is read as any other table is. */
final class Workbook extends LineStream {
  private static final ReadingOptions WITH_FORMATS = new ReadingOptions(true, false);
  private static final Pattern LITERALS =
      Pattern.compile("\"[^\"]*\"|\\\\.|\\[(?!h+])[^]]*]|general|e[-+]");
  private static final int MOST_ROWS = 1 << 20;
  private static final double SECONDS_A_DAY = 86_400;

  private final ReadableWorkbook book;
  private final Iterator<Row> rows;

  private int rowNumber;

  private Workbook(byte[] file, int sheet) throws IOException {
    try {
      book = new ReadableWorkbook(new ByteArrayInputStream(file), WITH_FORMATS);
      rows = book.getSheet(sheet).orElseThrow().openStream().iterator();
    } catch (RuntimeException e) {
      throw damaged(e);
    }
  }

  /** The sheets that are not hidden. */
  static List<Source> sheets(String name, ZipArchive parts, Sources.Bytes bytes, Monitor monitor)
      throws IOException {
    checkSizes(name, parts, monitor);
    List<Sheet> sheets;
    try (ReadableWorkbook book = new ReadableWorkbook(new ByteArrayInputStream(load(bytes)))) {
      sheets =
          book.getSheets()
              .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
              .toList();
    } catch (RuntimeException e) {
      throw damaged(e);
    }
    return sheets.stream()
        .map(sheet -> source(name, sheet.getName(), sheet.getIndex(), bytes))
        .toList();
  }

  private static Source source(String name, String sheet, int index, Sources.Bytes bytes) {
    return new Source(
        "sheet '" + sheet + "' of " + name,
        Optional.of(sheet),
        () -> new Source.Content(new Workbook(load(bytes), index), () -> 0));
  }

  private static byte[] load(Sources.Bytes bytes) throws IOException {
    try (InputStream in = bytes.open()) {
      return in.readAllBytes();
    }
  }

  /** Reads each part to its checksum, before the XML parser holds any of it in memory. */
  private static void checkSizes(String name, ZipArchive parts, Monitor monitor)
      throws IOException {
    byte[] buffer = new byte[1 << 16];
    long packed = parts.members().stream().mapToLong(ZipArchive.Member::packedSize).sum();
    long held = 0;
    for (ZipArchive.Member part : parts.members()) {
      boolean xml = part.name().endsWith(".xml");
      boolean shared = part.name().matches("xl/(sharedStrings|styles|workbook)\\.xml");
      long untagged = 0;
      try (InputStream in = part.bytes().open()) {
        for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
          monitor.checkCancelled();
          for (int i = 0; xml && i < count; i++) {
            untagged = buffer[i] == '<' ? 0 : untagged + 1;
          }
          held += shared ? count : 0;
          if (packed > InputLimits.WORKBOOK_BYTES
              || held > InputLimits.WORKBOOK_TEXT_BYTES
              || untagged > InputLimits.LINE_BYTES) {
            throw new InputException(
                ("%s is past a limit for workbooks: %s MB in all, %s MB of text, or %s MB in one"
                        + " cell. Save it as CSV.")
                    .formatted(
                        name,
                        InputLimits.WORKBOOK_BYTES >> 20,
                        InputLimits.WORKBOOK_TEXT_BYTES >> 20,
                        InputLimits.LINE_BYTES >> 20));
          }
        }
      }
    }
  }

  private static IOException damaged(RuntimeException cause) {
    return new IOException("the workbook is damaged", cause);
  }

  @Override
  public void close() throws IOException {
    book.close();
  }

  @Override
  InputStream more() throws IOException {
    try {
      if (!rows.hasNext()) {
        return InputStream.nullInputStream();
      }
      Row row = rows.next();
      int skipped = Math.max(0, Objects.checkIndex(row.getRowNum(), MOST_ROWS + 1) - rowNumber - 1);
      StringBuilder text = new StringBuilder("\n".repeat(skipped));
      rowNumber += skipped + 1;
      for (int c = 0;
          c < row.getCellCount() && text.length() <= skipped + InputLimits.LINE_BYTES;
          c++) {
        text.append(c == 0 ? "" : ",").append(row.getOptionalCell(c).map(this::text).orElse(""));
      }
      return new ByteArrayInputStream(text.append('\n').toString().getBytes(UTF_8));

    } catch (RuntimeException e) {
      throw damaged(e);
    }
  }

  private String text(Cell cell) {
    if (cell.getValue() instanceof BigDecimal number) {
      return number(cell, number);
    }
    String text = cell.getText().replaceAll("[\r\n]+", " ").strip();
    return text.isEmpty() ? "" : '"' + text.replace("\"", "\"\"") + '"';
  }

  /** Only its format tells a date from a number. Formats 14 to 22 and 45 to 47 are built in. */
  private String number(Cell cell, BigDecimal number) {
    int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
    String format = Objects.requireNonNullElse(cell.getDataFormatString(), "");
    String letters =
        id == 0 ? "" : LITERALS.matcher(format.toLowerCase(Locale.ROOT)).replaceAll("");
    boolean date =
        (id >= 14 && id <= 17) || id == 22 || letters.contains("d") || letters.contains("y");
    boolean time = (id >= 18 && id <= 22) || (id >= 45 && id <= 47) || letters.contains("h");
    double days = number.doubleValue();
    if ((!date && !time) || days < 0 || days > 1e6) {
      return NumberColumn.format(days);
    }
    long seconds = Math.round(days * SECONDS_A_DAY);
    if (days <= 1) {
      return NumberText.timeOfDay(seconds);
    }
    LocalDate epoch = book.isDate1904() ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
    LocalDateTime moment = epoch.atStartOfDay().plusSeconds(seconds);
    return time || days % 1 != 0
        ? DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(moment)
        : moment.toLocalDate().toString();
  }
}
