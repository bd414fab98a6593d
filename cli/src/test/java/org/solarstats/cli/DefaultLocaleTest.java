package org.solarstats.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** German has a decimal comma, Turkish a dotless i, and Egyptian Arabic digits of its own. */
class DefaultLocaleTest {
  /** Synthetic hours, with a few impossible values so that the steps have something to warn of. */
  private static final String HOURS =
      IntStream.range(0, 1500)
          .mapToObj(DefaultLocaleTest::row)
          .collect(joining("\n", "TIME,GHI,DHI,DNI\n", "\n"));

  private static final String READ = "read - --latitude 0.5 --longitude 0 --time-label start";
  private static final String INDICES = READ + " --then sun --then index";

  @TempDir Path folder;

  private static String row(int hour) {
    double sun = Math.max(0, Math.sin((hour % 24 - 5.5) * Math.PI / 12));
    double sky = hour % 301 == 0 ? 1.9 : 0.2 + hour * 37 % 101 / 170.0;
    double beam = 1000 * Math.max(0, sky - 0.35);
    return "%s,%s,%s,%s"
        .formatted(
            Instant.parse("2021-03-01T00:00:00Z").plusSeconds(3600L * hour),
            1300 * sun * sky,
            sun * (1300 * sky - beam),
            sun > 0 ? beam : 0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "true | READ --then quality",
        "true | READ --then sun --then aggregate",
        "true | INDICES --then beta --by month",
        "true | INDICES --then distribution",
        "true | INDICES --then mixture --then sample",
        "true | INDICES --then convolution",
        "true | INDICES --then beta --then apply",
        "false | read -",
        "false | INDICES --max-zenith 1234.5",
      })
  void tablesFiguresAndMessagesAreTheSameEverywhere(boolean succeeds, String line)
      throws IOException {
    String command = line.replace("INDICES", INDICES).replace("READ", READ);
    Map<String, String> english = run(command, "en-US");
    assertThat(english.get("exit").equals("0")).as(english.get("messages")).isEqualTo(succeeds);
    for (String tag : new String[] {"de-DE", "tr-TR", "ar-EG"}) {
      assertThat(run(command, tag)).as(tag).isEqualTo(english);
    }
  }

  private Map<String, String> run(String command, String tag) throws IOException {
    Path out = Files.createDirectory(folder.resolve(tag));
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag(tag));
    Shell shell;
    try {
      shell =
          Shell.withInput(
              HOURS,
              Stream.concat(Stream.of(command.split(" ")), Stream.of("--out", out)).toArray());
    } finally {
      Locale.setDefault(before);
    }
    Map<String, String> all = new TreeMap<>();
    all.put("exit", Integer.toString(shell.exitCode()));
    all.put("messages", (shell.out() + shell.err()).replace(out.toString(), ""));
    try (Stream<Path> files = Files.list(out)) {
      for (Path file : files.filter(each -> !each.toString().endsWith(".png")).toList()) {
        all.put(file.getFileName().toString(), Files.readString(file));
      }
    }
    return all;
  }
}
