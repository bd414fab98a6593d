package org.solarstats.engine.station.grid;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.solarstats.engine.station.source.Source;

class TokenizerTest {
  private static final List<String> PIECES =
      List.of("1", "2.5", "é", ",", ";", "\"", "\n", "\r\n", " ");

  /** The text is long enough for quotes and line breaks to straddle the buffer's end. */
  @Property(seed = "4180", tries = 20)
  void splitsAsFastCsvDoes(@ForAll long seed, @ForAll LineDelimiter lineBreak) throws IOException {
    Random random = new Random(seed);
    StringWriter text = new StringWriter();
    try (CsvWriter writer = CsvWriter.builder().lineDelimiter(lineBreak).build(text)) {
      for (int row = 0; row < 8000; row++) {
        writer.writeRecord(Integer.toString(row), cell(random), cell(random));
      }
    }
    byte[] bytes = text.toString().getBytes(UTF_8);
    Source source =
        new Source(
            "test.csv",
            Optional.empty(),
            () -> new Source.Content(new ByteArrayInputStream(bytes), () -> 0));
    List<List<String>> ours = new ArrayList<>();
    try (Tokenizer tokenizer = new Tokenizer(source, Dialect.COMMA, warning -> {})) {
      while (tokenizer.next()) {
        ours.add(tokenizer.cells().texts());
      }
    }
    try (Stream<CsvRecord> theirs = CsvReader.builder().ofCsvRecord(text.toString()).stream()) {
      assertThat(ours).hasSize(8000).isEqualTo(theirs.map(CsvRecord::getFields).toList());
    }
  }

  /** Without padding, which only the tokenizer removes. */
  private static String cell(Random random) {
    StringBuilder cell = new StringBuilder();
    random
        .ints(random.nextInt(7), 0, PIECES.size())
        .forEach(piece -> cell.append(PIECES.get(piece)));
    return cell.toString().strip();
  }
}
