package org.solarstats.engine.station.source;

import org.solarstats.engine.run.InputException;
import org.solarstats.engine.text.NumberText;

/** The largest input that is read. Each limit is far above what a station's files need. */
public final class InputLimits {
  public static final int LINE_BYTES = 1 << 20;

  public static final String LINE_REFUSED =
      "the line is longer than 1 MB, which is the limit. Check that the file is a table with one row on each line.";

  /** As many as a spreadsheet has. */
  public static final int COLUMNS = 16_384;

  /** Daily files of a century fit. */
  static final int FILES = 50_000;

  static final long UNPACKED_BYTES = 20L << 30;

  /** Station data pack to between a third and a fiftieth of their size. */
  static final int PACKING_RATIO = 250;

  /** Up to this size, any ratio is accepted. */
  static final long HARMLESS_BYTES = 16L << 20;

  /** A workbook is held in memory, and so are its shared texts and styles. */
  static final int WORKBOOK_BYTES = 100 << 20;

  static final int WORKBOOK_TEXT_BYTES = 64 << 20;

  private InputLimits() {}

  static boolean unpacksTooFar(long packed, long unpacked) {
    return unpacked > UNPACKED_BYTES
        || (unpacked > HARMLESS_BYTES && unpacked / PACKING_RATIO > packed);
  }

  static String unpackingRefused(String name) {
    return ("%s unpacks to more than %s times its size or to more than %s GB, which is the limit."
            + " If it does contain station data, unpack it first and read the result.")
        .formatted(name, PACKING_RATIO, UNPACKED_BYTES >> 30);
  }

  static InputException tooManyFiles() {
    return new InputException(
        "At most %s files and sheets can be read at once. Divide them among several folders."
            .formatted(NumberText.count(FILES)));
  }
}
