package org.solarstats.cli.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategies;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.util.List;
import java.util.regex.Pattern;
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
    CsvWriter.CsvWriterBuilder builder = CsvWriter.builder().lineDelimiter(LineDelimiter.LF);
    if (names.size() == 1) {
      // Otherwise a missing cell would be a blank line, which readers skip.
      builder.quoteStrategy(QuoteStrategies.EMPTY);
    }
    CsvWriter csv = builder.build(new OutputStreamWriter(out, UTF_8));
    csv.writeRecord(names.stream().map(CsvOutput::asText).toList());
    rows.scan(names, batch -> write(batch, names, csv));
    csv.flush();
  }

  private static void write(Table batch, List<String> names, CsvWriter csv) {
    Column[] columns = names.stream().map(batch::column).toArray(Column[]::new);
    String[] cells = new String[columns.length];
    for (int row = 0; row < batch.size(); row++) {
      for (int c = 0; c < columns.length; c++) {
        Column column = columns[c];
        if (row == 0 || !column.same(row, row - 1)) {
          cells[c] = column instanceof TextColumn ? asText(column.text(row)) : column.text(row);
        }
      }
      csv.writeRecord(cells);
    }
  }

  /** An apostrophe keeps a spreadsheet from running text as a formula. Our readers take it off. */
  private static String asText(String text) {
    return FORMULA.matcher(text).lookingAt() ? "'" + text : text;
  }
}
