package org.solarstats.engine.steps.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.solarstats.engine.run.InputException;
import org.solarstats.engine.table.Table;

class ReportFolderTest {
  /** Long enough for monthly means, which the short record does not get. */
  private static final Table LONG = ReportRun.station("Long", Duration.ofDays(1), 31);

  private static final Table SHORT = ReportRun.station("Short", Duration.ofDays(1), 10);

  @TempDir Path folder;

  private void report(Table station) {
    var unused = ReportRun.of(folder, warning -> {}, station);
  }

  private Map<String, String> contents() throws IOException {
    Map<String, String> contents = new TreeMap<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        contents.put(file.getFileName().toString(), Files.readString(file));
      }
    }
    return contents;
  }

  private void assertRefusedAndUnchanged(String name) throws IOException {
    Map<String, String> before = contents();
    assertThatThrownBy(() -> report(SHORT))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(name);
    assertThat(contents()).isEqualTo(before);
  }

  /** Release 1.0.0 wrote no list. */
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aNewReportLeavesNothingOfTheEarlierOneAndAllElse(boolean listed) throws IOException {
    Files.writeString(folder.resolve("notes.csv"), "mine");
    report(LONG);
    assertThat(contents()).containsKeys("index.html", "findings.csv", "summary.csv", "monthly.csv");
    if (!listed) {
      Files.delete(folder.resolve("report-files.txt"));
    }

    report(SHORT);

    assertThat(contents()).containsEntry("notes.csv", "mine").doesNotContainKey("monthly.csv");
    assertThat(contents().values()).noneMatch(text -> text.contains("Long,"));
    assertThat(contents().get("index.html"))
        .contains("<h1>Short</h1>", "Beta Fitter")
        .doesNotContain("--then");
  }

  @ParameterizedTest
  @ValueSource(strings = {"index.html", "summary.csv", "report-files.txt"})
  void aUsersFileOfTheSameNameIsNotReplaced(String name) throws IOException {
    Files.writeString(folder.resolve(name), "mine");

    assertRefusedAndUnchanged(name);
  }

  @ParameterizedTest
  @ValueSource(strings = {"summary.csv", "monthly.csv"})
  void aFileThatTheUserHasEditedIsNeitherReplacedNorDeleted(String name) throws IOException {
    report(LONG);
    Files.writeString(folder.resolve(name), "edited");

    assertRefusedAndUnchanged(name);
  }

  @Test
  void aFileInPlaceOfTheFolderIsRefused() throws IOException {
    Path file = Files.writeString(folder.resolve("station.csv"), "mine");

    assertThatThrownBy(() -> ReportRun.of(file, warning -> {}, SHORT))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("not a folder");
    assertThat(file).hasContent("mine");
  }
}
