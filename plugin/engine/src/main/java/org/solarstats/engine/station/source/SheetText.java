package org.solarstats.engine.station.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Objects;
import java.util.Optional;
import org.solarstats.engine.text.NumberText;

/** A sheet as CSV with a line for each row, so that it is read as any other table is. */
final class SheetText {
  /** What every error value becomes. The grid takes it as a missing value. */
  static final String ERROR = "#N/A";

  private static final int MOST_ROWS = 1 << 24;

  private final StringBuilder text = new StringBuilder();
  private int row;
  private int column;
  private int rowStart;
  private long uncalculated;
  private int firstUncalculated;

  /** A text as a cell of CSV, on one line. */
  static String quoted(String text) {
    String line = text.replaceAll("[\r\n]+", " ").strip();
    return line.isEmpty() ? "" : '"' + line.replace("\"", "\"\"") + '"';
  }

  /** Begins a row. The first is row 1, and those that are left out are empty. */
  void beginRow(int number) {
    int skipped = Math.max(0, Objects.checkIndex(number, MOST_ROWS + 1) - row - 1);
    text.append("\n".repeat(skipped));
    row += skipped + 1;
    column = 0;
    rowStart = text.length();
  }

  /** Writes a cell of the row. The first is in column 0, and those that are left out are empty. */
  void cell(int index, String csv) {
    // The tokenizer refuses a line that is too long, so the rest need not be held.
    if (text.length() - rowStart <= InputLimits.LINE_BYTES) {
      for (Objects.checkIndex(index, InputLimits.COLUMNS); column < index; column++) {
        text.append(',');
      }
      text.append(csv);
    }
  }

  /** The cell for a formula whose result the workbook does not hold. */
  String uncalculatedFormula() {
    firstUncalculated = uncalculated++ == 0 ? row : firstUncalculated;
    return ERROR;
  }

  void endRow() {
    text.append('\n');
  }

  /** The number of the latest row. */
  int row() {
    return row;
  }

  int length() {
    return text.length();
  }

  /** Hands over the rows that have been written since the last call. */
  byte[] drain() {
    byte[] bytes = text.toString().getBytes(UTF_8);
    text.setLength(0);
    return bytes;
  }

  Optional<String> warning(String name) {
    return uncalculated == 0
        ? Optional.empty()
        : Optional.of(
            ("The results of formulas are not stored in %s (%s, first in row %s), so they are read"
                    + " as missing values. Open the workbook in a spreadsheet program, recalculate"
                    + " it and save it.")
                .formatted(
                    name, NumberText.counted((double) uncalculated, "cell"), firstUncalculated));
  }
}
