package org.solarstats.cli.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solarstats.cli.Main;
import org.solarstats.cli.Shell;
import org.solarstats.engine.figure.Html;

class ReportTest {
  private static final String NAME = "Synthetic station";

  @TempDir Path folder;

  /** The header and the example's first days, with each row changed in each of the given ways. */
  private Path firstDays(int days, List<UnaryOperator<String>> changes) throws IOException {
    List<String> lines = new String(ExampleTest.unpacked(ExampleTest.FILE), UTF_8).lines().toList();
    List<String> written = new ArrayList<>(lines.subList(0, 1));
    changes.forEach(
        change -> lines.subList(1, 1 + 144 * days).stream().map(change).forEach(written::add));
    return Files.write(folder.resolve("station.csv"), written);
  }

  private WrittenReport report(Path file, String... options) throws IOException {
    return WrittenReport.of(file, folder.resolve("report"), options);
  }

  @Test
  void namesOfSeveralStationsStayText() throws Exception {
    String markup = "<script>alert(1)</script>";
    String formula = "=1+2";
    WrittenReport page =
        report(
            firstDays(
                3, List.of(row -> row.replace(NAME, markup), row -> row.replace(NAME, formula))));

    assertThat(page.html()).doesNotContain("<script").contains("&lt;script&gt;alert(1)");
    assertThat(page.texts("summary.csv", "rows")).containsExactly("432", "432");
    assertThat(page.texts("beta-kt-model.csv", "station")).containsExactly(markup, "'" + formula);
    assertThat(page.section("findings"))
        .contains(formula + ": For 10-minute means, the average clearness index");
    try (Stream<Path> files = Files.list(page.folder())) {
      for (Path file : files.toList()) {
        if (file.toString().endsWith(".csv")) {
          assertThat(Files.readString(file))
              .as(file.toString())
              .doesNotContainPattern("(?m)(^|,)\"?=");
        } else if (file.toString().endsWith(".svg")) {
          assertThat(
                  DocumentBuilderFactory.newInstance()
                      .newDocumentBuilder()
                      .parse(file.toFile())
                      .getDocumentElement()
                      .getTextContent())
              .contains(formula);
          assertThat(Files.readString(file)).doesNotContain("<script");
        }
      }
    }
  }

  @Test
  void aWrongClockIsTheFirstThingOnThePageAndOnStandardError() throws IOException {
    WrittenReport page = report(firstDays(6, List.of(row -> row.replace("+01:00", "+07:00"))));

    assertThat(page.texts("quality-diagnosis.csv", "status")).startsWith("suspect");
    assertThat(page.all("<section id=\"([^\"]+)\"")).startsWith("warnings");
    String diagnosis = page.texts("quality-diagnosis.csv", "message").get(0);
    assertThat(page.section("warnings")).contains(Html.escape(diagnosis));
    assertThat(page.err()).containsPattern("Warning: .*" + Pattern.quote(diagnosis));
    assertThat(page.section("findings")).contains("The check of the time zone failed.");
  }

  @Test
  void theCommandsShownLeaveOutFaultyReadingsToo() throws IOException {
    Path file =
        firstDays(
            2,
            List.of(
                row ->
                    row.replaceFirst("(01T12:00:00\\+01:00,600),\\d+", "$1,32767")
                        .replaceFirst("(02T1[01]:.0:00\\+01:00,600),\\d+", "$1,0")));
    WrittenReport page = report(file);
    assertThat(page.err()).contains("leaves out 13 faulty readings", "--keep-faulty");
    for (String command : page.all("<pre>solarstats (.*?)</pre>")) {
      if (command.endsWith(" beta-kt") || command.endsWith(" convolution")) {
        Shell shell = Shell.run(WrittenReport.words(command, folder));
        assertThat(shell.exitCode()).as(shell.err()).isZero();
      }
    }
    for (String table : List.of("beta-kt/model", "convolution/model")) {
      assertThat(folder.resolve(table + ".csv"))
          .hasSameBinaryContentAs(page.folder().resolve(table.replace('/', '-') + ".csv"));
    }
    assertThat(report(file, "--keep-faulty").err()).contains("includes 13 faulty readings");
    assertThat(Shell.run("read", file, "--then", "report", "--keep-faulty").err())
        .contains("includes 13 faulty readings");
  }

  @Test
  void saysWhatADailyFileDoesNotSupport() throws IOException {
    List<String> lines = new ArrayList<>(List.of("date,ghi"));
    for (int day = 0; day < 20; day++) {
      lines.add(LocalDate.of(2021, 6, 1).plusDays(day) + "," + (100 + 37 * day % 200));
    }
    WrittenReport page =
        report(
            Files.write(folder.resolve("days.csv"), lines),
            "--latitude",
            "45",
            "--longitude",
            "0",
            "--unit",
            "W/m2");

    assertThat(page.number("beta-kt-model.csv", "n", 0)).isEqualTo(20);
    assertThat(page.section("not-run"))
        .contains(
            "by air mass</dt><dd>This analysis needs a time step of 1 hour or less. The time step of the record is 1 day.",
            "Monthly means</dt><dd>This analysis needs at least 28 days of data. The rows of the record cover 20 days.",
            "needs diffuse radiation",
            "needs sunshine duration");
  }

  @Test
  void monthlyRowsGetTheRegressionsOfMonths() throws IOException {
    List<String> lines = new ArrayList<>(List.of("date,ghi,sunshine_h,t_max,t_min"));
    for (int month = 1; month <= 12; month++) {
      lines.add(
          LocalDate.of(2021, month, 1)
              + ","
              + (180 + 5 * month)
              + ","
              + (4 + month / 3.0)
              + ","
              + (25 + month % 5)
              + ",20");
    }
    Path file = Files.write(folder.resolve("months.csv"), lines);
    WrittenReport page =
        report(
            file, "--latitude", "7", "--longitude", "4", "--unit", "W/m2", "--interval", "month");

    assertThat(page.section("findings")).contains("12 rows of monthly means, covering 365 days");
    assertThat(page.texts("angstrom-prescott-summary.csv", "n")).containsExactly("12");
    assertThat(page.texts("t-max-summary.csv", "n")).containsExactly("12");
    assertThat(page.section("not-run"))
        .contains("1 day or less. The time step of the record is 1 month.");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aServerWithoutFontsGetsTheTablesAndAWarning() throws Exception {
    Path out = folder.resolve("report");
    ProcessBuilder java =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-Duser.home=" + folder,
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName(),
            "report",
            firstDays(1, List.of(row -> row)).toString(),
            "--out",
            out.toString());
    Path noFonts = Files.writeString(folder.resolve("fonts.conf"), "<fontconfig></fontconfig>");
    java.environment().put("FONTCONFIG_FILE", noFonts.toString());
    Process process = java.redirectErrorStream(true).start();
    String printed = new String(process.getInputStream().readAllBytes(), UTF_8);

    assertThat(process.waitFor()).as(printed).isZero();
    assumeFalse(Files.exists(out.resolve("quality-heat-map.svg")), "This Java has its own fonts");
    assertThat(printed).containsOnlyOnce("Warning: ").contains("font");
    assertThat(out.resolve("beta-kt-model.csv")).isNotEmptyFile();
  }

  @Test
  void aRecordOfDarknessGetsAReportWithoutNumbersMadeUp() throws IOException {
    UnaryOperator<String> polarNight =
        row -> row.replace(",35,15,", ",88,15,").replaceAll(",600,\\d+,\\d+,\\d+,", ",600,0,0,0,");
    WrittenReport page = report(firstDays(31, List.of(polarNight)));

    assertThat(page.number("summary.csv", "n_kt", 0)).isZero();
    assertThat(page.section("findings")).doesNotContain("index kt is", "NaN", "kt = ");
  }

  @ParameterizedTest
  @CsvSource({"',35,15,', ',500,15,', latitude", "',600,0,', ',600,dark,', ghi"})
  void badInputLeavesNothingBehind(String good, String bad, String named) throws IOException {
    Path file = firstDays(2, List.of(row -> row.replace(good, bad)));
    Shell shell = Shell.run("report", file, "--out", folder.resolve("report"));

    assertThat(shell.exitCode()).isEqualTo(2);
    assertThat(shell.err()).containsIgnoringCase(named).doesNotContain("Exception");
    assertThat(folder.toFile().list()).containsExactly("station.csv");
  }

  @Test
  void aFileWithoutRowsIsAnErrorAndLeavesNothingBehind() throws IOException {
    Path file = Files.writeString(folder.resolve("station.csv"), "time,ghi\n");

    Shell shell =
        Shell.run(
            "report", file, "--latitude", 1, "--longitude", 1, "--out", folder.resolve("out"));

    assertThat(shell.exitCode()).isEqualTo(2);
    assertThat(shell.err()).contains("nothing to report");
    assertThat(folder.toFile().list()).containsExactly("station.csv");
  }

  @Test
  void aTruncatedFileLeavesAnEarlierReportAsItWas() throws IOException {
    Path out = Files.createDirectory(folder.resolve("report"));
    Files.writeString(out.resolve("index.html"), "earlier");
    byte[] start = Arrays.copyOf(Files.readAllBytes(ExampleTest.FILE), 50_000);

    Shell shell =
        Shell.run("report", Files.write(folder.resolve("cut.csv.gz"), start), "--out", out);

    assertThat(shell.exitCode()).isEqualTo(2);
    assertThat(out.toFile().list()).containsExactly("index.html");
    assertThat(out.resolve("index.html")).hasContent("earlier");
  }

  @Test
  void aChainGivesTheSameReportAndPrintsItsFindings() throws IOException {
    Path file = firstDays(2, List.of(row -> row));
    WrittenReport direct = report(file);
    Path out = folder.resolve("chained");

    Shell printed = Shell.run("read", file, "--then", "report");
    Shell saved =
        Shell.run(
            "read", file, "--then", "sun", "--then", "index", "--then", "report", "--out", out);

    assertThat(direct.folder().resolve("findings.csv")).hasContent(printed.out());
    assertThat(saved.out()).isEqualTo(printed.out());
    assertThat(out.toFile().list()).containsExactlyInAnyOrder(direct.folder().toFile().list());
    assertThat(
            new WrittenReport(out, Files.readString(out.resolve("index.html")), "")
                .all("<pre>(.*?)</pre>"))
        .isEqualTo(direct.all("<pre>(.*?)</pre>"));
  }

  @Test
  void theCommandsOfAChainBeginWithThatChain() throws IOException {
    Path file = firstDays(2, List.of(row -> row));
    Path out = folder.resolve("report");

    Shell shell = Shell.run("aggregate", file, "--to", "1h", "--then", "report", "--out", out);

    assertThat(shell.exitCode()).as(shell.err()).isZero();
    assertThat(Files.readString(out.resolve("index.html")))
        .containsPattern(
            "<pre>solarstats aggregate .*station.csv\\S* --to 1h --then quality --out quality</pre>");
  }

  @Test
  void aFileOfAnEarlierReportIsNotLostWhenItIsTheInput() throws IOException {
    Path out = report(firstDays(30, List.of(row -> row))).folder();
    String daily = Files.readString(out.resolve("daily.csv"));

    Shell shell = Shell.run("report", out.resolve("daily.csv"), "--out", out);

    assertThat(shell.exitCode()).isEqualTo(2);
    assertThat(shell.err()).contains("its own input");
    assertThat(out.resolve("daily.csv")).hasContent(daily);
  }

  /** Expected: pvlib's SPA. */
  @ParameterizedTest
  @CsvSource({
    "qiqihar-2024-1min.csv.gz, 47.796, 124.485, 170, start, 527040, 185977, 0.5747",
    "lyngby-2016-03.csv, 55.79064, 12.52505, 50, end, 44640, 14838, 0.3746"
  })
  void realStationsMatchTheirChecks(
      String name,
      String latitude,
      String longitude,
      String altitude,
      String label,
      int rows,
      int count,
      double mean)
      throws IOException {
    Path file = Path.of(System.getProperty("solarstats.shared", "../shared"), "data", name);
    assumeTrue(Files.exists(file), "No " + file);
    String options = "--latitude %s --longitude %s --altitude %s --zone UTC --time-label %s";
    WrittenReport page =
        report(file, options.formatted(latitude, longitude, altitude, label).split(" "));

    assertThat(page.number("summary.csv", "rows", 0)).isEqualTo(rows);
    assertThat(page.number("summary.csv", "n_kt", 0)).isCloseTo(count, withinPercentage(0.2));
    assertThat(page.number("summary.csv", "mean_kt", 0)).isCloseTo(mean, within(0.002));
    assertThat(page.texts("quality-diagnosis.csv", "status")).doesNotContain("suspect");
    assertThat(page.section("mixtures-by-air-mass")).contains("5-minute means");
  }

  @Test
  void sunshineThatANetworkDerivedFromRadiationGetsAWarningAtTheRegression() throws IOException {
    Path file =
        Path.of(
            System.getProperty("solarstats.shared", "../shared"), "data", "de-bilt-knmi-daily.txt");
    assumeTrue(Files.exists(file), "No " + file);

    assertThat(
            report(file, "--latitude", "52.10", "--longitude", "5.18")
                .section("sunshine-regression"))
        .containsPattern("(?s)class=\"cautions\".*?<li>[^<]*KNMI");
  }

  @Test
  void textbookIntervalsAreNotSaidToAllowForDependence() throws IOException {
    assertThat(report(firstDays(20, List.of(row -> row))).section("sunshine-regression"))
        .contains("the intervals assume independent values")
        .doesNotContain("account for autocorrelation");
  }
}
