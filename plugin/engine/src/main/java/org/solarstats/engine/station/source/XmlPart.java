package org.solarstats.engine.station.source;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * A part of a workbook, element by element. Names are taken without their namespace, which is all
 * that differs between the strict and the transitional form of xlsx.
 */
final class XmlPart implements Closeable {
  private static final XMLInputFactory FACTORY = new InputFactoryImpl();

  static {
    FACTORY.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    FACTORY.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
  }

  private final InputStream in;
  private final XMLStreamReader xml;
  private int depth;

  XmlPart(InputStream in) throws XMLStreamException {
    this.in = in;
    this.xml = FACTORY.createXMLStreamReader(in);
  }

  /** The depth of the element that has just begun. The root's is 1. */
  int depth() {
    return depth;
  }

  /** Moves to the next element within the open one of that depth; false where that one ends. */
  boolean nextWithin(int outer) throws XMLStreamException {
    while (depth >= outer && xml.hasNext()) {
      if (advance() == XMLStreamConstants.START_ELEMENT) {
        return true;
      }
    }
    return false;
  }

  /** Moves to the next element of a name, wherever it is. */
  boolean next(String name) throws XMLStreamException {
    while (nextWithin(0)) {
      if (name().equals(name)) {
        return true;
      }
    }
    return false;
  }

  String name() {
    return xml.getLocalName();
  }

  /** The empty text if the element has no such attribute. */
  String attribute(String name) {
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      if (xml.getAttributeLocalName(i).equals(name)) {
        return xml.getAttributeValue(i);
      }
    }
    return "";
  }

  int attribute(String name, int otherwise) {
    String text = attribute(name);
    return text.isEmpty() ? otherwise : Integer.parseInt(text);
  }

  /** Reads to the end of the element, and gives all text within it. */
  String text() throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    for (int outer = depth; depth >= outer; ) {
      switch (advance()) {
        case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA, XMLStreamConstants.SPACE ->
            text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
        // OpenDocument writes further blanks, tabs and line breaks as elements.
        case XMLStreamConstants.START_ELEMENT ->
            text.append(name().matches("s|tab|line-break") ? " " : "");
        default -> {}
      }
    }
    return text.toString();
  }

  void skip() throws XMLStreamException {
    for (int outer = depth; depth >= outer; ) {
      advance();
    }
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private int advance() throws XMLStreamException {
    int event = xml.next();
    depth += event == XMLStreamConstants.START_ELEMENT ? 1 : 0;
    depth -= event == XMLStreamConstants.END_ELEMENT ? 1 : 0;
    return event;
  }
}
