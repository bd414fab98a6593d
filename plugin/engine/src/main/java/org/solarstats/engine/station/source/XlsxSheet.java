package org.solarstats.engine.station.source;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import javax.xml.stream.XMLStreamException;

/** The rows of an xlsx sheet, which are parsed as they are read. */
final class XlsxSheet extends LineStream {
  private static final int CHUNK = 1 << 13;

  private final XlsxWorkbook book;
  private final XmlPart xml;
  private final Source source;
  private final SheetText text = new SheetText();

  XlsxSheet(XlsxWorkbook book, XmlPart xml, Source source) {
    this.book = book;
    this.xml = xml;
    this.source = source;
  }

  @Override
  public void close() throws IOException {
    text.warning(source.name()).ifPresent(source.notes()::warn);
    xml.close();
  }

  @Override
  InputStream more() throws IOException {
    try {
      while (text.length() < CHUNK && xml.next("row")) {
        readRow();
      }
      return new ByteArrayInputStream(text.drain());
    } catch (XMLStreamException | RuntimeException e) {
      throw Workbooks.damaged(e);
    }
  }

  private void readRow() throws XMLStreamException {
    text.beginRow(xml.attribute("r", text.row() + 1));
    int column = -1;
    for (int outer = xml.depth(); xml.nextWithin(outer); ) {
      if (xml.name().equals("c")) {
        String reference = xml.attribute("r");
        column = reference.isEmpty() ? column + 1 : column(reference);
        text.cell(column, readCell());
      }
    }
    text.endRow();
  }

  /** 27 for AB12. */
  private static int column(String reference) {
    int number = 0;
    for (int i = 0; i < reference.length() && reference.charAt(i) >= 'A'; i++) {
      number = 26 * number + Character.toUpperCase(reference.charAt(i)) - 'A' + 1;
    }
    return number - 1;
  }

  private String readCell() throws XMLStreamException {
    String type = xml.attribute("t");
    CellFormat format = book.format(xml.attribute("s", 0));
    String value = "";
    String inline = "";
    boolean formula = false;
    boolean stored = false;
    for (int outer = xml.depth(); xml.nextWithin(outer); ) {
      switch (xml.name()) {
        case "v" -> {
          value = xml.text().strip();
          stored = !value.isEmpty() || type.equals("str");
        }
        case "is" -> {
          inline = XlsxWorkbook.richText(xml);
          stored = true;
        }
        case "f" -> formula = true;
        default -> {}
      }
    }
    if (formula && (!stored || (book.wasNeverCalculated() && value.equals("0")))) {
      return text.uncalculatedFormula();
    } else if (value.isEmpty()) {
      return inline;
    }
    return switch (type) {
      case "s" -> book.sharedText(Integer.parseInt(value));
      case "str", "inlineStr" -> XlsxWorkbook.csv(value);
      case "b" -> String.valueOf(value.matches("1|true"));
      case "e" -> SheetText.ERROR;
      case "d" -> format.text(value);
      default -> number(value, format);
    };
  }

  /** Some programs store NaN, inf or a text where a number belongs. */
  private String number(String value, CellFormat format) {
    try {
      return format.text(Double.parseDouble(value), book.datesFrom1904());
    } catch (NumberFormatException e) {
      return SheetText.quoted(value);
    }
  }
}
