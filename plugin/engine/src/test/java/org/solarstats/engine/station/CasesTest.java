package org.solarstats.engine.station;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.solarstats.engine.run.FileAccess;
import org.solarstats.engine.run.InputException;
import org.solarstats.engine.step.Outcome;
import org.solarstats.engine.step.Step;
import org.solarstats.engine.steps.Steps;
import org.solarstats.engine.table.Rows;
import org.solarstats.engine.table.Table;

/** The small files in the resources' cases/, each with what cases.csv says is right for it. */
class CasesTest {
  private static final Path CASES = Path.of("src/test/resources/cases");

  private record Case(Map<String, String> cells) {
    String get(String column) {
      return cells.getOrDefault(column, "");
    }

    @Override
    public String toString() {
      return get("file");
    }
  }

  private final List<String> warnings = new ArrayList<>();

  static Stream<Case> cases() {
    String list = CASES.resolve("cases.csv").toString();
    Table table = TableFile.open(FileAccess.local(), list, list, message -> {}).collect();
    return IntStream.range(0, table.size())
        .mapToObj(
            row ->
                new Case(
                    table.schema().names().stream()
                        .collect(
                            Collectors.toMap(name -> name, name -> table.column(name).text(row)))));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("cases")
  void givesWhatIsRight(Case given) {
    if (!given.get("warns").isEmpty()) {
      try {
        report(chain(given));
      } catch (InputException e) {
        warnings.add(String.valueOf(e.getMessage()));
      }
      // The file's own name often holds the word that is looked for.
      assertThat(String.join("\n", warnings).replace(path(given), ""))
          .as("%s", given)
          .containsPattern("(?i)" + given.get("warns"));
    } else if (!given.get("never").isEmpty()) {
      String page = report(chain(given));
      assertThat(page + warnings.stream().map(text -> "\nWarning: " + text).toList())
          .as("%s", given)
          .doesNotContainPattern("(?i)" + given.get("never"));
    } else if (!given.get("kt").isEmpty()) {
      Table table = run("index", Map.of(), run("sun", Map.of(), chain(given))).collect();
      double[] kt =
          IntStream.range(0, table.size())
              .filter(row -> table.numbers("zenith")[row] < 75)
              .mapToDouble(row -> table.numbers("kt")[row])
              .toArray();
      assertThat(Arrays.stream(kt).boxed())
          .as("%s", given)
          .isNotEmpty()
          .allSatisfy(
              value ->
                  assertThat(value).isCloseTo(Double.parseDouble(given.get("kt")), within(0.01)));
    } else {
      checkRows(given, chain(given).collect());
    }
  }

  private static void checkRows(Case given, Table table) {
    assertThat(table.column("time").text(0)).as("%s", given).startsWith(given.get("start"));
    if (!given.get("rows").isEmpty()) {
      assertThat(table.size()).as("%s", given).isEqualTo(Integer.parseInt(given.get("rows")));
      int row = given.get("row").isEmpty() ? 0 : Integer.parseInt(given.get("row")) - 1;
      double value = Double.parseDouble(given.get("value"));
      assertThat(table.numbers(given.get("column"))[row])
          .as("%s", given)
          .isCloseTo(value, within(0.002 * value));
    }
  }

  private static String path(Case given) {
    return CASES.resolve(given.get("file")).toString();
  }

  /** Reads the file, and runs the steps that its options name. */
  private Table chain(Case given) {
    String[] parts =
        ("read --file " + path(given) + " " + given.get("options")).split("--then ", -1);
    List<Rows> inputs = List.of();
    for (String part : parts) {
      String[] words = part.strip().split(" ", -1);
      Map<String, String> texts = new HashMap<>();
      for (int i = 1; i < words.length; i += 2) {
        texts.put(words[i].substring(2), words[i + 1]);
      }
      inputs = List.of(run(words[0], texts, inputs.toArray(Rows[]::new)));
    }
    return inputs.get(0).collect();
  }

  private String report(Table station) {
    return String.join("\n", Reading.lines(run("report", Map.of(), station).collect()));
  }

  private Rows run(String command, Map<String, String> texts, Rows... inputs) {
    Step step = Steps.named(command);
    return Outcome.of(
            step, step.configure(texts), List.of(inputs), FileAccess.local(), warnings::add)
        .tables()
        .get(0);
  }
}
