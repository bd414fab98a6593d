package org.solarstats.engine.station.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import java.util.regex.Pattern;

/**
 * A format that is not read, and how its data can be brought in.
 *
 * @param signature how its files begin, with a character for each byte
 */
record ForeignFormat(Pattern signature, String kind, String advice) {
  private static final String BUILDER =
      " and pass the table to the Station Table Builder node. Alternatively, export the data as"
          + " CSV.";
  private static final String GRIDDED =
      "Extract the time series of your site, for example in one of KNIME's Python or R nodes,"
          + BUILDER;
  private static final String UNPACK = "Unpack it first. Only zip and gzip are read directly.";
  private static final String COPY =
      "Copy its table into a spreadsheet, and save that as xlsx or CSV.";

  private static final List<ForeignFormat> ALL =
      List.of(
          of(
              "\\s*(\\{\\s*[\"}]|\\[\\s*[{\\[])",
              "a JSON file",
              "Read it with KNIME's JSON Reader and JSON Path nodes," + BUILDER),
          of(
              "(?i)\\s*(<\\?xml[^>]*>\\s*)?<(!doctype html|html|head|meta|table)[\\s>]",
              "a web page (HTML)",
              "If it should be a data file, the download has failed and must be repeated."
                  + " Otherwise, copy its table into a spreadsheet and save that as xlsx or CSV."),
          of(
              "\\s*<\\?xml.*(office:spreadsheet|<office:document|opendocument\\.spreadsheet|Excel\\.Sheet)",
              "a spreadsheet in plain XML",
              "Open it in a spreadsheet program, and save it as xlsx or CSV."),
          of(
              "\\s*<\\?xml",
              "an XML file",
              "Read it with KNIME's XML Reader and XPath nodes," + BUILDER),
          of("CDF[\\x01\\x02\\x05]", "a NetCDF file", GRIDDED),
          of("\\x89HDF", "an HDF5 or NetCDF-4 file", GRIDDED),
          of("\\x0e\\x03\\x13\\x01", "an HDF4 file", GRIDDED),
          of("GRIB...[\\x01\\x02]", "a GRIB file", GRIDDED),
          of("II\\*\\x00|MM\\x00\\*", "a TIFF or GeoTIFF image", GRIDDED),
          of(
              "PAR1[\\x00-\\x08\\x15]",
              "a Parquet file",
              "Read it with KNIME's Parquet Reader node," + BUILDER),
          of(
              "SQLite format 3",
              "an SQLite database",
              "Read it with KNIME's SQLite Connector and DB Query Reader nodes," + BUILDER),
          of("MATLAB \\d", "a MATLAB file", "Export the data from MATLAB as CSV."),
          of(
              "\"TOB[123]\"",
              "a binary table of a Campbell Scientific logger",
              "Convert it to TOA5 with the logger's software."),
          of("%PDF-", "a PDF document", COPY),
          of("\\x89PNG|\\xff\\xd8\\xff|GIF8[79]a", "an image", "Choose a file that holds a table."),
          of("Rar!\\x1a", "a RAR archive", UNPACK),
          of("7z\\xbc\\xaf", "a 7z archive", UNPACK),
          of("BZh\\d1AY", "a bzip2 archive", UNPACK),
          of("\\xfd7zXZ", "an xz archive", UNPACK),
          of(".{257}ustar[\\x00 ]", "a tar archive", UNPACK));

  private static final int SIGNED = 1024;

  private static ForeignFormat of(String signature, String kind, String advice) {
    return new ForeignFormat(Pattern.compile(signature, Pattern.DOTALL), kind, advice);
  }

  /** Refuses a file that begins as one of these formats does. */
  static void refuse(String name, byte[] start) {
    String text = new String(start, 0, Math.min(SIGNED, start.length), ISO_8859_1);
    for (ForeignFormat format : ALL) {
      if (format.signature().matcher(text).lookingAt()) {
        throw new NoTableException(
            "%s is %s, which SolarStats does not read. %s"
                .formatted(name, format.kind(), format.advice()));
      }
    }
  }
}
