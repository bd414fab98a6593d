package org.solarstats.engine.station.source;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.OldExcelFormatException;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.SheetVisibility;
import org.solarstats.engine.run.Monitor;

/** Reads a workbook of Excel 97 to 2003. No other class loads Apache POI. */
final class XlsParser {
  private static final int FIRST_OWN_FORMAT = 164;

  private final HSSFWorkbook book;
  private final Map<Short, CellFormat> formats = new HashMap<>();

  private XlsParser(HSSFWorkbook book) {
    this.book = book;
  }

  static Workbook parse(String name, byte[] file, Monitor monitor) throws IOException {
    try (POIFSFileSystem parts = new POIFSFileSystem(new ByteArrayInputStream(file))) {
      if (parts.getRoot().hasEntry("EncryptedPackage")) {
        throw Workbooks.locked(name);
      } else if (parts.getRoot().getEntryNames().stream()
          .noneMatch(entry -> entry.matches("(?i)(work)?book"))) {
        throw Workbooks.otherDocument(name);
      }
      try (HSSFWorkbook book = new HSSFWorkbook(parts, false)) {
        return new XlsParser(book).convert(monitor);
      }
    } catch (EncryptedDocumentException e) {
      throw Workbooks.locked(name);
    } catch (OldExcelFormatException e) {
      throw new NoTableException(
          name
              + " is a workbook of Excel 95 or earlier, which cannot be read. Save it as xlsx or CSV.");
    }
  }

  private Workbook convert(Monitor monitor) {
    ConvertedWorkbook converted = new ConvertedWorkbook();
    for (int sheet = 0; sheet < book.getNumberOfSheets(); sheet++) {
      monitor.checkCancelled();
      if (book.getSheetVisibility(sheet) == SheetVisibility.VISIBLE) {
        SheetText text = new SheetText();
        for (Row row : book.getSheetAt(sheet)) {
          text.beginRow(row.getRowNum() + 1);
          for (Cell cell : row) {
            text.cell(cell.getColumnIndex(), csv(cell));
          }
          text.endRow();
        }
        converted.add(book.getSheetName(sheet), text);
      }
    }
    return converted;
  }

  private String csv(Cell cell) {
    CellType type = cell.getCellType();
    return switch (type == CellType.FORMULA ? cell.getCachedFormulaResultType() : type) {
      case NUMERIC ->
          format(cell.getCellStyle())
              .text(
                  cell.getNumericCellValue(),
                  book.getInternalWorkbook().isUsing1904DateWindowing());
      case STRING -> SheetText.quoted(cell.getStringCellValue());
      case BOOLEAN -> String.valueOf(cell.getBooleanCellValue());
      case ERROR -> SheetText.ERROR;
      default -> "";
    };
  }

  private CellFormat format(CellStyle style) {
    return formats.computeIfAbsent(
        style.getDataFormat(),
        id -> {
          String code = style.getDataFormatString();
          // POI calls the East Asian date formats "reserved", or gives their number.
          return code == null || (id < FIRST_OWN_FORMAT && code.matches("reserved.*|0x.*"))
              ? CellFormat.builtIn(id)
              : CellFormat.of(code);
        });
  }
}
