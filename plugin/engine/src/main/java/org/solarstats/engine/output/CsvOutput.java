package org.solarstats.engine.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategies;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.solarstats.engine.table.Column;
import org.solarstats.engine.table.Rows;
import org.solarstats.engine.table.Table;
import org.solarstats.engine.table.TextColumn;

/** Writes a table as UTF-8 CSV, with full precision and an empty cell where a value is missing. */
public final class CsvOutput {
  private static final Pattern FORMULA = Pattern.compile("'*[-=+@\t\r]");

  private CsvOutput() {}

  /** Flushes the stream and leaves it open. */
  public static void write(Rows rows, OutputStream out) throws IOException {
    List<String> names = rows.schema().names();
    CsvWriter csv =
        CsvWriter.builder()
            .lineDelimiter(LineDelimiter.LF)
            .quoteStrategy(QuoteStrategies.EMPTY)
            .build(new OutputStreamWriter(out, UTF_8));
    csv.writeRecord(names.stream().map(CsvOutput::asText).toList());
    rows.scan(names, batch -> write(batch, names, csv));
    csv.flush();
  }

  private static void write(Table batch, List<String> names, CsvWriter csv) {
    Column[] columns = names.stream().map(batch::column).toArray(Column[]::new);
    @Nullable String[] cells = new String[columns.length];
    // Readers skip a blank row, so one whose cells are all missing begins with "".
    @Nullable String[] blank = new String[columns.length];
    blank[0] = "";
    for (int row = 0; row < batch.size(); row++) {
      boolean any = false;
      for (int c = 0; c < columns.length; c++) {
        if (row == 0 || !columns[c].same(row, row - 1)) {
          cells[c] = cell(columns[c], row);
        }
        any |= cells[c] != null;
      }
      csv.writeRecord(any ? cells : blank);
    }
  }

  private static @Nullable String cell(Column column, int row) {
    if (column.isMissing(row)) {
      return null;
    }
    return column instanceof TextColumn ? asText(column.text(row)) : column.text(row);
  }

  /** An apostrophe keeps a spreadsheet from running text as a formula. Our readers take it off. */
  private static String asText(String text) {
    return FORMULA.matcher(text).lookingAt() ? "'" + text : text;
  }
}
