package org.solarstats.cli.report;

import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.solarstats.cli.Shell;

/** A report that was written without an error, and what its command printed on standard error. */
record WrittenReport(Path folder, String html, String err) {
  static WrittenReport of(Path file, Path folder, String... options) throws IOException {
    List<Object> args = new ArrayList<>(List.of("report", file, "--out", folder));
    args.addAll(List.of(options));
    Shell shell = Shell.run(args.toArray());
    assertThat(shell.exitCode()).as(shell.err()).isZero();
    return new WrittenReport(folder, Files.readString(folder.resolve("index.html")), shell.err());
  }

  /** The first group of each match in the page. */
  List<String> all(String regex) {
    return Pattern.compile(regex, Pattern.DOTALL)
        .matcher(html)
        .results()
        .map(m -> m.group(1))
        .toList();
  }

  /** The HTML of the section with this id, without its drawings. */
  String section(String id) {
    return String.join("", all("<section id=\"" + id + "\"(.*?)</section>"))
        .replaceAll("(?s)<svg.*?</svg>", "");
  }

  List<String> texts(String file, String column) throws IOException {
    try (CsvReader<NamedCsvRecord> csv =
        CsvReader.builder().ofNamedCsvRecord(folder.resolve(file))) {
      return csv.stream().map(row -> row.getField(column)).toList();
    }
  }

  double number(String file, String column, int row) throws IOException {
    return Double.parseDouble(texts(file, column).get(row));
  }

  /** The words of a command, with its own files in a folder. */
  static Object[] words(String command, Path folder) {
    Object[] words =
        Pattern.compile("&quot;(.*?)&quot;|(\\S+)")
            .matcher(command)
            .results()
            .map(word -> word.group(word.group(1) == null ? 2 : 1))
            .toArray();
    for (int i = 1; i < words.length; i++) {
      if (words[i - 1].equals("--out") || words[i - 1].equals("--model")) {
        words[i] = folder.resolve(words[i].toString());
      }
    }
    return words;
  }
}
