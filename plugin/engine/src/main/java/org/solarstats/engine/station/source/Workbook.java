package org.solarstats.engine.station.source;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import javax.xml.stream.XMLStreamException;

/** A spreadsheet program's file. */
interface Workbook {
  /** The names of the sheets that are not hidden. */
  List<String> sheets();

  /**
   * A sheet as {@link SheetText} writes it.
   *
   * @param source takes the warnings about the sheet
   */
  InputStream open(String sheet, Source source) throws IOException, XMLStreamException;
}
