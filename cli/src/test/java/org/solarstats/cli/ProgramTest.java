package org.solarstats.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.solarstats.engine.step.Step;
import org.solarstats.engine.steps.Steps;

class ProgramTest {
  private static final String SHARES = "kt\n.21\n.23\n.24\n.25\n.26\n.28\n.31\n.35\n";
  private static final String SITE = "--latitude 45 --longitude 0 --time-label start";
  private static final String HOURS =
      """
      time,ghi
      2021-03-20T08:00Z,200
      2021-03-20T09:00Z,420
      2021-03-20T10:00Z,310
      2021-03-20T11:00Z,700
      2021-03-20T12:00Z,650
      2021-03-20T13:00Z,380
      """;

  @TempDir Path folder;

  private static Object[] words(String line) {
    return line.split(" ");
  }

  private static String cell(Shell shell, String column) {
    assertThat(shell.exitCode()).as(shell.err()).isZero();
    List<List<String>> rows = shell.out().lines().map(l -> List.of(l.split(",", -1))).toList();
    return rows.get(1).get(rows.get(0).indexOf(column));
  }

  @Test
  void printsTheFirstTable() {
    // SciPy's beta.fit on [0, 1]
    assertThat(Double.parseDouble(cell(Shell.withInput(SHARES, "beta", "-"), "alpha")))
        .isCloseTo(29.443, within(0.001));
  }

  @Test
  void aPipeAndAChainGiveTheSameBytes() {
    Shell sun = Shell.withInput(HOURS, words("read - " + SITE)).pipe("sun", "-");
    Shell piped = sun.pipe(words("index - --max-zenith 75")).pipe(words("beta - --by month"));
    Shell chained =
        Shell.withInput(
            HOURS,
            words(
                "read - "
                    + SITE
                    + " --then sun --then index --max-zenith 75 --then beta --by month"));
    // pvlib's SPA, integrated over the hour
    assertThat(Double.parseDouble(cell(sun, "g0"))).isCloseTo(563.4, within(0.25));
    assertThat(cell(chained, "n")).isEqualTo("6");
    assertThat(piped.out()).isEqualTo(chained.out());
  }

  @Test
  void outWritesEveryTableAndFigureAndLeavesOtherFiles() throws IOException {
    Path notes = Files.writeString(folder.resolve("notes.txt"), "mine");
    Shell shell = Shell.withInput(SHARES, "beta", "-", "--out", folder);
    assertThat(folder.resolve("model.csv")).hasContent(shell.out());
    assertThat(folder.toFile().list())
        .contains("frequencies.csv", "density.svg")
        .noneMatch(name -> name.startsWith("."));
    assertThat(notes).hasContent("mine");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "beta - --column kx | no column 'kx'",
        "beta - --colum kt | --column",
        "beta - --method best | mle",
        "beta - --bins | --bins",
        "beta | TABLE",
        "beta absent.csv | absent.csv",
        "beta - --then | each side",
        "beta - --then read | takes no table",
        "beta - --then report | not a station table",
        "sun - --then report --then beta | last command",
        "gof - --model - | Only one table",
        "sun - --latitude 500 | from -90 to 90",
        "beta - --column ${user.home} | '${user.home}'",
        "fit - | no command 'fit'"
      })
  void badInputGivesOneMessageAndNoFile(String line, String cause) {
    Shell shell =
        Shell.withInput(
            SHARES,
            words(
                line.replaceFirst("^(\\w+)", "$1 --out=OUT")
                    .replace("OUT", folder.resolve("out").toString())));
    assertThat(shell.exitCode()).isEqualTo(2);
    assertThat(shell.out()).isEmpty();
    assertThat(shell.err()).startsWith("Error: ").contains(cause).hasLineCount(1);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void textInANumberColumnIsNamedByLine() {
    Shell shell = Shell.withInput(SHARES + "cloudy\n.4\n", "beta", "-");
    assertThat(shell.exitCode()).isEqualTo(2);
    assertThat(shell.err()).contains("'kt'", "line 10", "cloudy");
  }

  @Test
  void aLateFailurePrintsNoRowsAndStopsThePipe() {
    StringBuilder table = new StringBuilder("time,latitude,longitude,interval_s\n");
    table.append("2021-03-20T08:00Z,45,0,3600\n".repeat(50_000));
    Shell sun = Shell.withInput(table + "2021-03-20T08:00Z,500,0,3600\n", "sun", "-");
    assertThat(sun.exitCode()).isEqualTo(2);
    assertThat(sun.out()).isEmpty();
    assertThat(sun.pipe("index", "-").err()).contains("a command before this one failed");
  }

  @Test
  void aFileThatWasReadFromAFolderIsNeverReplaced() throws IOException {
    String record = "time,ghi\n2021-03-20T08:00Z,300\n2021-03-20T08:01Z,301\n";
    Path year = Files.createDirectories(folder.resolve("raw/2021"));
    Path input = Files.writeString(year.resolve("station.csv"), record);

    for (Path read : List.of(year, year.getParent())) {
      Shell shell = Shell.run("read", read, "--latitude", 45, "--longitude", 0, "--out", year);
      assertThat(shell.exitCode()).isEqualTo(2);
      assertThat(shell.err()).contains("its own input");
    }
    assertThat(input).hasContent(record);
    assertThat(year.toFile().list()).containsExactly("station.csv");
  }

  @Test
  void twoCommandsOfAChainMayShareAFolderButNotAFile() {
    String table = "time,latitude,longitude,interval_s,ghi\n2021-03-20T08:00Z,45,0,3600,300\n";
    Path out = folder.resolve("out");
    Path alias = folder.resolve("out/../out");

    Shell twice =
        Shell.withInput(
            table,
            "aggregate",
            "-",
            "--to",
            "1h",
            "--out",
            out,
            "--then",
            "aggregate",
            "--out",
            alias);
    assertThat(twice.exitCode()).isEqualTo(2);
    assertThat(twice.err()).contains("would both write", "aggregated.csv");
    assertThat(out).doesNotExist();

    Shell apart = Shell.withInput(table, "sun", "-", "--out", out, "--then", "index", "--out", out);
    assertThat(apart.exitCode()).as(apart.err()).isZero();
    assertThat(out.toFile().list()).hasSize(2);
  }

  @Test
  void anInputIsNeverReplaced() throws IOException {
    Path input = Files.writeString(folder.resolve("model.csv"), SHARES);
    assertThat(Shell.run("beta", input, "--out", folder).err()).contains("its own input");
    assertThat(input).hasContent(SHARES);
    assertThat(folder.toFile().list()).containsExactly("model.csv");
  }

  @Test
  void textNeverBecomesAFormulaYetSurvivesAPipe() {
    String named = "station,kt\n=1+1,.2\n=1+1,.3\n=1+1,.6\n=1+1,.5\n";
    Shell model = Shell.withInput(named, words("beta - --by station"));
    assertThat(cell(model, "station")).isEqualTo("'=1+1");
    assertThat(cell(model.pipe(words("beta - --column mean --by station")), "station"))
        .isEqualTo("'=1+1");
  }

  @Test
  void aFlagThatDoesNotApplyIsNotIgnoredSilently() {
    String days = "sunshine_fraction,t_max,kt\n0,9,.25\n.5,8,.5\n1,20,.75\n";
    Shell shell =
        Shell.withInput(days, words("regression - --form angstrom-prescott --predictors t_max"));
    assertThat(Double.parseDouble(cell(shell, "estimate"))).isCloseTo(0.25, within(1e-12));
    assertThat(shell.err()).contains("--predictors is ignored", "--form auto or columns");
  }

  @Test
  void helpGivesTheSpellingsAndUnitsThatADialogShowsInItsLists() {
    assertThat(Shell.run("aggregate", "--help").out())
        .contains("month-of-year: ", "5min: ", "mean-solar: ", "+05:45")
        .doesNotContain("Africa/");
    assertThat(Shell.run("sun", "--help").out()).contains("(W/m²).");
  }

  static Stream<String> commands() {
    return Steps.all().stream().map(Step::command);
  }

  @ParameterizedTest
  @MethodSource("commands")
  void helpListsEveryCommandAndFlag(String command) {
    assertThat(Shell.run("--help").out()).contains("  " + command + " ");
    String help = Shell.run(command, "--help").out();
    assertThat(Steps.named(command.equals("report") ? "read" : command).settings())
        .allMatch(setting -> setting.key().equals("file") || help.contains("--" + setting.key()));
  }
}
