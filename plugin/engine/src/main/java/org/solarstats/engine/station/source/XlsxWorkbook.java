package org.solarstats.engine.station.source;

import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;

/**
 * An Office Open XML workbook (ECMA-376), strict or transitional. It is parsed here because neither
 * Apache POI nor fastexcel reads the strict form.
 */
final class XlsxWorkbook implements Workbook {
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  /** A link from one part to another; its type is the last word of the schema's address. */
  private record Relation(String type, String part) {}

  private final ZipArchive parts;
  private final Map<String, String> sheets = new LinkedHashMap<>();
  private final List<String> texts = new ArrayList<>();
  private final List<CellFormat> styles = new ArrayList<>();
  private boolean from1904;
  private boolean neverCalculated;

  XlsxWorkbook(ZipArchive parts) throws IOException, XMLStreamException {
    this.parts = parts;
    String main = mainPart(parts).orElseThrow();
    Map<String, Relation> related = relations(parts, main);
    readSheets(main, related);
    for (Relation relation : related.values()) {
      if (relation.type().equals("sharedStrings") && parts.has(relation.part())) {
        readTexts(relation.part());
      } else if (relation.type().equals("styles") && parts.has(relation.part())) {
        readStyles(relation.part());
      }
    }
  }

  /** The part that lists the sheets, if the archive is such a workbook. */
  static Optional<String> mainPart(ZipArchive parts) {
    return parts.has("xl/workbook.xml")
        ? Optional.of("xl/workbook.xml")
        : parts.members().stream()
            .map(ZipArchive.Member::name)
            .filter(
                name -> name.matches("(?i)(xl/)?workbook\\d*\\.xml") && parts.has("_rels/.rels"))
            .findFirst();
  }

  /** Reads a text that may consist of runs. Phonetic guides are not part of it. */
  static String richText(XmlPart xml) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    for (int outer = xml.depth(); xml.nextWithin(outer); ) {
      switch (xml.name()) {
        case "t" -> text.append(xml.text());
        case "rPh" -> xml.skip();
        default -> {}
      }
    }
    return csv(text.toString());
  }

  /** Characters that XML cannot hold are written as _x000D_. */
  static String csv(String text) {
    return SheetText.quoted(
        ESCAPE
            .matcher(text)
            .replaceAll(
                code ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(code.group(1), 16)))));
  }

  @Override
  public List<String> sheets() {
    return List.copyOf(sheets.keySet());
  }

  @Override
  public LineStream open(String sheet, Source source) throws IOException, XMLStreamException {
    return new XlsxSheet(this, new XmlPart(parts.open(sheets.getOrDefault(sheet, ""))), source);
  }

  String sharedText(int index) {
    return texts.get(index);
  }

  CellFormat format(int style) {
    return style < styles.size() ? styles.get(style) : CellFormat.NUMBER;
  }

  boolean datesFrom1904() {
    return from1904;
  }

  /** Whether a program that cannot calculate wrote it. Such programs store 0 for each result. */
  boolean wasNeverCalculated() {
    return neverCalculated;
  }

  private static Map<String, Relation> relations(ZipArchive parts, String part)
      throws IOException, XMLStreamException {
    Map<String, Relation> related = new HashMap<>();
    try (XmlPart xml = new XmlPart(parts.open(part.replaceFirst("[^/]*$", "_rels/$0.rels")))) {
      while (xml.next("Relationship")) {
        String type = xml.attribute("Type").replaceFirst(".*/", "");
        if (type.matches("worksheet|sharedStrings|styles")) {
          String target = xml.attribute("Target").replace(" ", "%20").replace('\\', '/');
          String path = URI.create("/" + part).resolve(target).getPath();
          related.put(xml.attribute("Id"), new Relation(type, path.substring(1)));
        }
      }
    }
    return related;
  }

  private void readSheets(String part, Map<String, Relation> related)
      throws IOException, XMLStreamException {
    try (XmlPart xml = new XmlPart(parts.open(part))) {
      while (xml.nextWithin(0)) {
        from1904 |= xml.attribute("date1904").matches("1|true");
        neverCalculated |= xml.attribute("fullCalcOnLoad").matches("1|true");
        // A sheet that is only a chart has no relation here.
        Relation sheet = xml.name().equals("sheet") ? related.get(xml.attribute("id")) : null;
        if (sheet != null && xml.attribute("state").matches("|visible")) {
          sheets.put(xml.attribute("name"), sheet.part());
        }
      }
    }
  }

  private void readTexts(String part) throws IOException, XMLStreamException {
    try (XmlPart xml = new XmlPart(parts.open(part))) {
      while (xml.next("si")) {
        texts.add(richText(xml));
      }
    }
  }

  private void readStyles(String part) throws IOException, XMLStreamException {
    Map<Integer, CellFormat> own = new HashMap<>();
    try (XmlPart xml = new XmlPart(parts.open(part))) {
      String section = "";
      while (xml.nextWithin(0)) {
        if (xml.depth() == 2) {
          section = xml.name();
        } else if (section.equals("numFmts")) {
          own.put(xml.attribute("numFmtId", 0), CellFormat.of(xml.attribute("formatCode")));
        } else if (section.equals("cellXfs") && xml.name().equals("xf")) {
          int id = xml.attribute("numFmtId", 0);
          styles.add(own.getOrDefault(id, CellFormat.builtIn(id)));
        }
      }
    }
  }
}
