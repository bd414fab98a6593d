package org.solarstats.engine.station;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.solarstats.engine.table.NumberColumn;

/** However a table is written and packed, it gives the rows that it was written from. */
class DialectsTest {
  private static final List<String> TWO_HOURS =
      List.of("2021-06-21T10:00:00Z 500.5 100", "2021-06-21T11:00:00Z - 1200.25");

  @Property(tries = 200, seed = "20240621")
  void randomDialectsGiveTheRowsThatWereWritten(@ForAll long seed) {
    Random random = new Random(seed);
    String delimiter = pick(random, ",", ";", "\t", "|", "  ");
    boolean aligned = delimiter.equals("  ");
    boolean quoted = !aligned && random.nextInt(4) == 0;
    boolean commas = (quoted || !delimiter.equals(",")) && random.nextBoolean();
    String[] stamp =
        pick(
                random,
                "time=uuuu-MM-dd'T'HH:mm",
                "Timestamp=uuuu-MM-dd HH:mm:ss",
                "date=dd/MM/uuuu HH:mm",
                "date#time=M/d/uuuu'#'h:mm a",
                "date#time=dd.MM.uuuu'#'HH:mm",
                "date#time=d-MMM-uuuu'#'HHmm",
                "year#month#day#hour#minute=uuuu'#'M'#'d'#'H'#'m",
                "year#doy#time=uuuu'#'D'#'HH:mm")
            .split("=", -1);
    String missing = aligned ? pick(random, "NA", "-999") : pick(random, "", "NA", "NaN", "-9999");
    List<String> expected = new ArrayList<>();
    List<String> rows = new ArrayList<>();
    LocalDateTime time =
        LocalDateTime.of(1990 + random.nextInt(40), 1 + random.nextInt(12), 12, 20, 30);
    for (int row = 6 + random.nextInt(30); row > 0; row--, time = time.plusHours(1)) {
      double ghi = random.nextInt(12_000) / 10.0 - 5;
      boolean gap = random.nextInt(8) == 0;
      double celsius = random.nextInt(6000) / 100.0 - 20;
      String[] numbers = {
        String.format(Locale.ROOT, "%.1f", ghi), String.format(Locale.ROOT, "%.2f", celsius)
      };
      expected.add(
          "Alcântara "
              + time
              + ":00Z "
              + (gap ? "-" : plain(numbers[0]))
              + " "
              + plain(numbers[1]));
      String values = (gap ? missing : numbers[0]) + "#" + numbers[1];
      rows.add(
          DateTimeFormatter.ofPattern(stamp[1], Locale.US).format(time)
              + "#Alcântara#"
              + (commas ? values.replace('.', ',') : values));
    }
    if (random.nextInt(3) == 0) {
      Collections.shuffle(rows, random);
    }
    String header = stamp[0] + "#Station#GHI#Temp";
    if (!aligned && random.nextInt(3) == 0) {
      rows.add(
          0,
          "#".repeat(stamp[0].split("#", -1).length + 1)
              + pick(random, "W/m²#°C", "[W m-2]#[degC]"));
    }
    rows.add(
        0, pick(random, header, header.toUpperCase(Locale.ROOT), header.toLowerCase(Locale.ROOT)));
    String padding = pick(random, "", "", " ");
    List<String> lines = new ArrayList<>();
    for (String row : rows) {
      lines.add(
          List.of(row.split("#", -1)).stream()
              .map(
                  cell ->
                      quoted
                          ? '"' + cell + '"'
                          : aligned ? "%20s".formatted(cell) : padding + cell + padding)
              .collect(Collectors.joining(delimiter)));
      if (random.nextInt(15) == 0) {
        lines.add(pick(random, "", delimiter.repeat(3)));
      }
    }
    lines.addAll(
        0,
        List.of(
            pick(random, "", "Radiation, hourly; 2021", "Site 4\n\nExported: 2021-06-30")
                .split("\n", -1)));
    lines.add(pick(random, "", "\nEnd of data", "Source: our roof, 2 sensors\n"));
    String text = String.join("\n", lines).replace("\n", pick(random, "\n", "\r\n", "\r"));
    String encoding =
        pick(random, "UTF-8", "BOM", "UTF-16", "x-UTF-16LE-BOM", "UTF-16LE", "ISO-8859-1");
    byte[] bytes =
        encoding.equals("BOM")
            ? ("\uFEFF" + text).getBytes(UTF_8)
            : text.getBytes(Charset.forName(encoding));
    Reading reading = Reading.of(random.nextInt(5) == 0 ? Reading.gzip(bytes) : bytes).settled();
    try {
      assertThat(reading.rows("station", "time", "ghi", "t_mean")).isEqualTo(expected);
    } catch (RuntimeException | AssertionError e) {
      throw new AssertionError(text, e);
    }
  }

  @Test
  void alignedColumnsShowWhichCellIsBlank() {
    String text =
        """
        Date       Time   GHI (W/m2)  DHI (W/m2)
        ---------- -----  ----------  ----------
        2021-06-21 10:00       500.5         100
        2021-06-21 11:00                 1200.25
        """;
    assertThat(Reading.of(text).settled().rows("time", "ghi", "dhi")).isEqualTo(TWO_HOURS);
    String unaligned =
        "time ghi dhi\n2021-06-21 09:00 1 2\n2021-06-21 10:00 500 100\n2021-06-21 11:00 120\n";
    assertThat(Reading.of(unaligned).settled().refusal())
        .contains("line 4", "which ones are missing");
  }

  @Test
  void withoutAHeaderColumnsGoByNumber() {
    for (String stamp : List.of("2021-06-21 %d:00", "21/06/2021,%d:00", "2021,6,21,%d")) {
      String text =
          String.format(Locale.ROOT, stamp, 10)
              + ",500.5,100\n"
              + String.format(Locale.ROOT, stamp, 11)
              + ",,1200.25\n";
      int first = stamp.split(",", -1).length + 1;
      assertThat(Reading.of(text).settled().refusal()).contains("--ghi-column");
      assertThat(
              Reading.of(text)
                  .settled()
                  .with("ghi-column", first)
                  .with("dhi-column", first + 1)
                  .rows("time", "ghi", "dhi"))
          .isEqualTo(TWO_HOURS);
    }
    assertThat(Reading.of("2021-06-21T10:00Z;5\n2021-06-21T10:01Z;6\n").sited().rows("ghi"))
        .containsExactly("5", "6");
    Reading logger =
        Reading.of("101,2021,172,1000,500.5,100\n101,2021,172,1100,,1200.25\n").settled();
    assertThat(
            logger
                .with("time-column", "2,3,4")
                .with("ghi-column", 5)
                .with("dhi-column", 6)
                .rows("time", "ghi", "dhi"))
        .isEqualTo(TWO_HOURS);
  }

  @Test
  void aMarkThatNoNumberSettlesIsAskedAbout() {
    for (String number : List.of("1.234", "1,234")) {
      Reading reading =
          Reading.of("time;ghi\n2021-06-21 10:00;987\n2021-06-21 11:00;" + number + "\n").settled();
      assertThat(reading.refusal()).contains("line 3", number, "--decimal-mark");
      assertThat(reading.with("decimal-mark", "comma").rows("ghi"))
          .endsWith(number.contains(".") ? "1234" : "1.234");
    }
    assertThat(
            Reading.of("time;ghi\n2021-06-21 10:00;1.234\n2021-06-21 11:00;5,5\n")
                .settled()
                .rows("ghi"))
        .containsExactly("1234", "5.5");
  }

  @Test
  void totalsFootersAndRepeatedHeadersAreCounted() {
    Reading reading =
        Reading.of(
                "time,ghi,dhi\n2021-06-21 10:00,500.5,100\ntime,ghi,dhi\n2021-06-21 11:00,,1200.25\nTotal 2021,500.5,1300\n2 rows\n")
            .settled();
    assertThat(reading.rows("time", "ghi", "dhi")).isEqualTo(TWO_HOURS);
    assertThat(reading.warnings).singleElement().asString().contains("no timestamp", "line 5");
    assertThat(reading.findings)
        .anyMatch(text -> text.matches("set aside lines of text.*line 3.* 2"));
  }

  @Test
  void anotherCodePageIsASetting() {
    byte[] text =
        "station,time,ghi\nМосква,2021-06-21T10:00Z,1\n".getBytes(Charset.forName("windows-1251"));
    assertThat(
            Reading.of(text)
                .settled()
                .with("interval", "1h")
                .with("encoding", "windows-1251")
                .rows("station"))
        .containsExactly("Москва");
  }

  @Test
  void aFolderAndAZipJoinTheirFilesInTimeOrder() {
    String june = "time,ghi,dhi\n2021-06-21 10:00,500.5,100\n";
    String july = "DHI;Time\n1200,25;21.06.2021 11:00\n";
    Reading folder =
        Reading.folder(
                Map.of("jun.csv", june, "jul.csv", july, ".DS_Store", "x", "README", "Our roof"))
            .settled();
    assertThat(folder.rows("time", "ghi", "dhi")).isEqualTo(TWO_HOURS);
    assertThat(folder.warnings)
        .hasSize(2)
        .anyMatch(text -> text.contains("README"))
        .anyMatch(text -> text.contains("column for ghi"));
    byte[] zip =
        Reading.zip(
            Map.of(
                "2021/jun.csv.gz",
                Reading.gzip(june.getBytes(UTF_8)),
                "2021/jul.csv",
                july.getBytes(UTF_8),
                "__MACOSX/2021/._jul.csv",
                new byte[9]));
    assertThat(Reading.of(zip).settled().rows("time", "ghi", "dhi")).isEqualTo(TWO_HOURS);
  }

  @Test
  void aWorkbookGivesDatesByTheirFormatAndJoinsItsSheets() throws IOException {
    Reading reading = Reading.of(workbook()).settled();
    assertThat(reading.rows("time", "ghi", "dhi")).isEqualTo(TWO_HOURS);
    assertThat(reading.warnings).singleElement().asString().contains("sheet 'Notes'");
    assertThat(reading.with("sheet", "second").with("interval", "1h").rows("time", "ghi", "dhi"))
        .containsExactly(TWO_HOURS.get(1));
    assertThat(reading.with("sheet", "Third").refusal()).contains("'Third'", "'Second'");
  }

  static byte[] workbook() throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(file, "test", "1.0")) {
      Worksheet first = book.newWorksheet("First");
      first.value(0, 1, "Our roof, \"north\"");
      first.value(2, 1, "Time");
      first.value(2, 2, "GHI\n(W/m²)");
      first.value(2, 3, "DHI");
      first.value(3, 1, LocalDateTime.of(2021, 6, 21, 10, 0));
      first.style(3, 1).format("m/d/yy h:mm").set();
      first.value(3, 2, 500.5);
      first.value(3, 3, "100");
      Worksheet second = book.newWorksheet("Second");
      List<String> names = List.of("Date", "Time", "DHI", "GHI");
      for (int c = 0; c < names.size(); c++) {
        second.value(0, c, names.get(c));
      }
      second.value(1, 0, 44_368);
      second.style(1, 0).format("[$-407]dd.mm.yyyy").set();
      second.value(1, 1, 11 / 24.0);
      second.style(1, 1).format("hh:mm").set();
      second.value(1, 2, 1200.25);
      second.style(1, 2).format("0.0 \"Wh/day\"").set();
      book.newWorksheet("Notes").value(0, 0, "Cleaned weekly");
    }
    return file.toByteArray();
  }

  private static String plain(String number) {
    return NumberColumn.format(Double.parseDouble(number));
  }

  private static String pick(Random random, String... options) {
    return options[random.nextInt(options.length)];
  }
}
