package org.solarstats.engine.station.source;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.xml.stream.XMLStreamException;
import org.solarstats.engine.run.Monitor;

/**
 * Reads an OpenDocument spreadsheet. It is parsed here because the SODS library reads the number
 * 1e-05 as 1.
 */
final class OdsParser {
  private final String name;
  private final XmlPart xml;
  private final Monitor monitor;
  private final ConvertedWorkbook converted = new ConvertedWorkbook();

  /** The styles of hidden sheets, and those of numbers and cells whose hours go on after 24. */
  private final Set<String> hidden = new HashSet<>();

  private final Set<String> durations = new HashSet<>();

  /** The styles of numbers and cells that show a time of day. */
  private final Set<String> timed = new HashSet<>();

  private final List<String> columnStyles = new ArrayList<>();

  private OdsParser(String name, XmlPart xml, Monitor monitor) {
    this.name = name;
    this.xml = xml;
    this.monitor = monitor;
  }

  static Workbook parse(String name, ZipArchive parts, Monitor monitor)
      throws IOException, XMLStreamException {
    if (parts.has("META-INF/manifest.xml")) {
      try (XmlPart manifest = new XmlPart(parts.open("META-INF/manifest.xml"))) {
        if (manifest.next("encryption-data")) {
          throw Workbooks.locked(name);
        }
      }
    }
    try (XmlPart xml = new XmlPart(parts.open("content.xml"))) {
      return new OdsParser(name, xml, monitor).convert();
    }
  }

  private Workbook convert() throws XMLStreamException {
    String style = "";
    while (xml.nextWithin(0)) {
      switch (xml.name()) {
        case "style", "time-style", "date-style" -> {
          style = xml.attribute("name");
          String numbers = xml.attribute("data-style-name");
          if (xml.attribute("truncate-on-overflow").equals("false")
              || durations.contains(numbers)) {
            durations.add(style);
          }
          if (timed.contains(numbers)) {
            timed.add(style);
          }
        }
        case "hours" -> timed.add(style);
        case "table-properties" -> {
          if (xml.attribute("display").equals("false")) {
            hidden.add(style);
          }
        }
        case "table" -> {
          if (hidden.contains(xml.attribute("style-name"))) {
            xml.skip();
          } else {
            readSheet();
          }
        }
        default -> {}
      }
    }
    return converted;
  }

  private void readSheet() throws XMLStreamException {
    String sheet = xml.attribute("name");
    SheetText text = new SheetText();
    columnStyles.clear();
    int row = 0;
    for (int outer = xml.depth(); xml.nextWithin(outer); ) {
      if (xml.name().equals("table-column")) {
        int repeats = xml.attribute("number-columns-repeated", 1);
        for (int i = 0; i < repeats && columnStyles.size() < InputLimits.COLUMNS; i++) {
          columnStyles.add(xml.attribute("default-cell-style-name"));
        }
      } else if (xml.name().equals("table-row")) {
        monitor.checkCancelled();
        int repeats = xml.attribute("number-rows-repeated", 1);
        List<String> cells = readRow(text);
        for (int i = 1; i <= repeats && !cells.isEmpty(); i++) {
          write(text, row + i, cells);
        }
        row += repeats;
      } else if (xml.name().equals("shapes")) {
        xml.skip();
      }
    }
    converted.add(sheet, text);
  }

  private void write(SheetText text, int row, List<String> cells) {
    text.beginRow(row);
    for (int column = 0; column < cells.size(); column++) {
      text.cell(column, cells.get(column));
    }
    text.endRow();
    if (converted.size() + text.length() > InputLimits.WORKBOOK_TEXT_BYTES) {
      throw Workbooks.tooLarge(name);
    }
  }

  /** The cells up to the last that is filled. Empty ones are repeated to the edge of the sheet. */
  private List<String> readRow(SheetText text) throws XMLStreamException {
    List<String> cells = new ArrayList<>();
    int column = 0;
    for (int outer = xml.depth(); xml.nextWithin(outer); ) {
      int repeats = xml.attribute("number-columns-repeated", 1);
      String cell = readCell(column, text);
      for (int end = Math.min(column + repeats, InputLimits.COLUMNS);
          !cell.isEmpty() && cells.size() < end; ) {
        cells.add(cells.size() < column ? "" : cell);
      }
      column += repeats;
    }
    return cells;
  }

  private String readCell(int column, SheetText text) throws XMLStreamException {
    String style = xml.attribute("style-name");
    style = style.isEmpty() && column < columnStyles.size() ? columnStyles.get(column) : style;
    String type = xml.attribute("value-type");
    boolean formula = !xml.attribute("formula").isEmpty();
    String value =
        switch (type) {
          case "float", "percentage", "currency" ->
              xml.attribute("value").isEmpty()
                  ? ""
                  : CellFormat.NUMBER.text(Double.parseDouble(xml.attribute("value")), false);
          case "date" -> date(xml.attribute("date-value"), timed.contains(style));
          case "time" ->
              (durations.contains(style) ? CellFormat.DURATION : CellFormat.TIME_OF_DAY)
                  .text(xml.attribute("time-value"));
          case "boolean" -> xml.attribute("boolean-value");
          default -> SheetText.quoted(xml.attribute("string-value"));
        };
    List<String> paragraphs = new ArrayList<>();
    for (int outer = xml.depth(); xml.nextWithin(outer); ) {
      if (xml.name().equals("p")) {
        paragraphs.add(xml.text());
      } else {
        xml.skip();
      }
    }
    String shown = String.join(" ", paragraphs);
    if (formula && shown.matches("#\\S+|Err:\\d+")) {
      return SheetText.ERROR;
    } else if (formula && value.isEmpty() && paragraphs.isEmpty()) {
      return text.uncalculatedFormula();
    }
    return value.isEmpty() ? SheetText.quoted(shown) : value;
  }

  /** Midnight is stored as a date alone, even in a column of dates with times. */
  private static String date(String iso, boolean withTime) {
    return withTime
        ? CellFormat.DATE_AND_TIME.text(iso.contains("T") ? iso : iso + "T00:00")
        : CellFormat.DATE.text(iso);
  }
}
