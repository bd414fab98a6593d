package org.solarstats.suite.knime;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The workflows that release 1.0.0 saved load without a warning, keep their settings through
 * today's dialogs, and give the tables that they gave then. A table may have gained columns.
 */
class ReleasedWorkflowsTest {
  private static final Path RELEASE = Workflow.SUITE.resolve("released/1.0.0");

  /** Columns of sentences, whose wording is free. */
  private static final Set<String> SENTENCES = Set.of();

  static List<String> names() throws IOException {
    return Workflow.namesIn(RELEASE);
  }

  @ParameterizedTest
  @MethodSource("names")
  void giveTheirTables(String name) throws Exception {
    try (Workflow workflow = Workflow.importFrom(RELEASE.resolve(name + ".knwf"))) {
      for (Node node : workflow.nodes()) {
        if (node.isOurs()) {
          assertThat(new Dialog(node).apply()).as("%s", node).contains("\"isApplied\":true");
        }
      }
      workflow.execute();

      Map<String, Map<String, List<String>>> now = tables(ExpectedTables.describe(workflow));
      SoftAssertions softly = new SoftAssertions();
      tables(Files.readAllLines(RELEASE.resolve(name + ".txt")))
          .forEach((table, then) -> compare(table, then, now.get(table), softly));
      softly.assertAll();
    }
  }

  private static void compare(
      String table,
      Map<String, List<String>> then,
      Map<String, List<String>> now,
      SoftAssertions softly) {
    if (now == null) {
      softly.fail("There is no %s", table);
      return;
    }
    softly.assertThat(now.keySet()).as(table).containsSubsequence(then.keySet());
    then.forEach(
        (column, cells) -> {
          List<String> found = now.getOrDefault(column, List.of());
          if (!SENTENCES.contains(column) && !ExpectedTables.agree(cells, found)) {
            softly.assertThat(found).as("%s, column %s", table, column).isEqualTo(cells);
          }
        });
  }

  /** The cells of each column, by the heading of its table, which holds the number of rows. */
  private static Map<String, Map<String, List<String>>> tables(List<String> lines) {
    Map<String, Map<String, List<String>>> tables = new LinkedHashMap<>();
    for (int at = 0; at < lines.size(); at++) {
      if (lines.get(at).matches("# .*, output \\d+: \\d+ rows")) {
        Map<String, List<String>> columns = new LinkedHashMap<>();
        tables.put(lines.get(at), columns);
        String[] names = lines.get(++at).split("\t", -1);
        for (String name : names) {
          columns.put(name, new ArrayList<>());
        }
        while (++at < lines.size() && !lines.get(at).isEmpty()) {
          String[] cells = lines.get(at).split("\t", -1);
          for (int column = 0; column < names.length; column++) {
            columns.get(names[column]).add(cells[column]);
          }
        }
      }
    }
    assertThat(tables).isNotEmpty();
    return tables;
  }
}
