package org.solarstats.engine.station;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.solarstats.engine.run.InputException;

/** Truncated, corrupt and oversized files give our own error, and never a short table. */
class DamagedFilesTest {
  private static final String HEADER = "time,ghi,dhi\n";
  private static final String PLAIN =
      IntStream.range(0, 40)
          .mapToObj(i -> LocalDateTime.of(2021, 6, 21, 10, i) + "," + 17 * i + ".5," + i + "\n")
          .collect(Collectors.joining("", HEADER, ""));

  @Test
  void aPackedFileCutAnywhereIsRefused() throws IOException {
    byte[] text = PLAIN.getBytes(UTF_8);
    for (byte[] whole :
        List.of(
            Reading.gzip(text),
            Reading.zip(Map.of("a.csv", text, "b.csv", text)),
            DialectsTest.workbook())) {
      for (int length = 10; length < whole.length; length += 1 + whole.length / 40) {
        assertThat(Reading.of(Arrays.copyOf(whole, length)).settled().refusal())
            .contains("data.csv", "truncated or corrupt");
      }
    }
  }

  @Test
  void aWrongChecksumIsRefused() {
    byte[] zip = Reading.zip(Map.of("a.csv", PLAIN.getBytes(UTF_8)));
    int directory = new String(zip, ISO_8859_1).indexOf("PK\1\2");
    zip[directory + 16] ^= 1;
    assertThat(Reading.of(zip).settled().refusal()).contains("a.csv in data.csv", "checksum");
  }

  @Test
  void textCutWithinARowIsRefused() {
    int lastRow = PLAIN.stripTrailing().lastIndexOf('\n') + 1;
    for (int length = lastRow + 1; length <= PLAIN.lastIndexOf(','); length++) {
      assertThat(Reading.of(PLAIN.substring(0, length)).settled().refusal())
          .contains("line 41", "truncated");
    }
  }

  @Test
  void faultsOfALineNameIt() {
    Map<String, String> faults =
        Map.of(
            "2021-06-21T11:00,1,2021-06-21T11:01,3,4\n",
            "5 cells",
            "2021-06-21T11:00,\"1,2\n",
            "quotation mark",
            "\0\0\0\0\0\0",
            "zero bytes",
            "1,".repeat(20_000),
            "16384 columns",
            "9".repeat(2 << 20),
            "1 MB");
    faults.forEach(
        (line, words) ->
            assertThat(Reading.of(PLAIN + line).settled().refusal())
                .contains("line 42 of data.csv", words));
  }

  @Test
  void aNameOfAnyLengthIsOnlyAName() {
    String text =
        "time,ghi,"
            + "lt".repeat(30_000)
            + "\n,W/m2,"
            + "h-".repeat(30_000)
            + "h\n2021-06-21T10:00,1,2\n";
    assertThat(Reading.of(text).settled().with("interval", "1h").rows("ghi")).containsExactly("1");
  }

  @Test
  void aShortRowIsKeptAndFlagged() {
    Reading reading = Reading.of(PLAIN + "2021-06-21T10:40,7\n").settled();
    assertThat(reading.rows("ghi", "dhi")).endsWith("7 -");
    assertThat(reading.warnings).singleElement().asString().contains("line 42");
  }

  @Test
  void whatUnpacksTooFarIsRefused() {
    byte[] blanks = (PLAIN + "\n".repeat(20 << 20)).getBytes(UTF_8);
    for (byte[] packed : List.of(Reading.gzip(blanks), Reading.zip(Map.of("a.csv", blanks)))) {
      assertThat(Reading.of(packed).settled().refusal()).contains("250 times");
    }
    byte[] cell = ("<t>" + "x".repeat(2 << 20)).getBytes(UTF_8);
    assertThat(Reading.of(Reading.zip(Map.of("xl/workbook.xml", cell))).settled().refusal())
        .contains("limit for workbooks");
    byte[] nested =
        Reading.zip(Map.of("a.zip", Reading.zip(Map.of("a.csv", PLAIN.getBytes(UTF_8)))));
    assertThat(Reading.of(nested).settled().refusal()).contains("archive within an archive");
  }

  @Test
  void whatIsNoTableSaysWhatItIs() {
    byte[] oldWorkbook = {-48, -49, 17, -32, -95, -79, 26, -31, 0, 0};
    assertThat(Reading.of(oldWorkbook).refusal()).contains("workbook is damaged");
    assertThat(Reading.of(new byte[] {-119, 'X', 'Y', 'Z', 0, 0, 0, 8, 1, 2}).refusal())
        .contains("not text");
    assertThat(Reading.of(" \n").refusal()).isEqualTo("data.csv is empty.");
    assertThat(Reading.of("").with("file", "other.csv").refusal())
        .contains("no file or folder other.csv");
    assertThat(Reading.of("").with("file", "").refusal()).contains("Choose a file");
    assertThat(Reading.folder(Map.of()).refusal()).contains("no files");
  }

  @Test
  void aHeaderAloneIsAnEmptyTable() {
    Reading reading = Reading.of(HEADER).sited();
    assertThat(reading.table().schema().names()).endsWith("time", "interval_s", "ghi", "dhi");
    assertThat(reading.warnings).containsExactly("There are no rows of data.");
  }

  @Test
  void aDamagedFileInAFolderIsNotSetAside() {
    assertThat(
            Reading.folder(
                    Map.of("a.csv", PLAIN, "b.csv", HEADER + "2021-06-22T10:00,1,2\n2021-06-"))
                .settled()
                .refusal())
        .contains("b.csv", "truncated");
  }

  @Property(tries = 1200, seed = "19960229")
  void aMutatedFileGivesATableOrOurOwnError(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    List<String> texts = new ArrayList<>(Samples.ALL);
    texts.addAll(FormatSamples.ALL);
    texts.add(FormatSamples.POWER_MONTHLY);
    texts.addAll(
        List.of(
            PLAIN,
            PLAIN.replace(',', ' '),
            "year;month;day;hour;lat;lon;ghi\n2021;6;21;10;52;5;1,5\n2021;6;21;11;52;5;2\n"));
    byte[] text = texts.get(random.nextInt(texts.size())).getBytes(UTF_8);
    byte[] bytes =
        switch (random.nextInt(30)) {
          case 0 -> DialectsTest.workbook();
          case 1 -> Reading.zip(Map.of("a", text));
          case 2 -> Reading.gzip(text);
          case 3 -> WorkbooksTest.xls();
          case 4 -> WorkbooksTest.ods();
          default -> text;
        };
    for (int changes = 1 + random.nextInt(4); changes > 0 && bytes.length > 0; changes--) {
      bytes = mutated(bytes, random);
    }
    Reading reading = Reading.of(bytes).sited().with("keep", random.nextBoolean() ? "all" : "");
    reading
        .with("zone", List.of("UTC", "solar", "Europe/Amsterdam").get(random.nextInt(3)))
        .with("time-label", "end");
    assertTableOrMessage(() -> reading.rows().size());
    assertTableOrMessage(() -> reading.asTableFile().collect().size());
  }

  private static void assertTableOrMessage(Supplier<Integer> rows) {
    try {
      assertThat(rows.get()).isBetween(0, 200);
    } catch (InputException e) {
      assertThat(e.getMessage()).contains("data.csv").doesNotContain("Exception");
    }
  }

  private static byte[] mutated(byte[] bytes, Random random) {
    int at = random.nextInt(bytes.length);
    int other = random.nextInt(bytes.length);
    byte[] signs = "\"\n\r,;\t -+.:/*#09eE(\0".getBytes(UTF_8);
    return switch (random.nextInt(6)) {
      case 0 -> Arrays.copyOf(bytes, at);
      case 1 ->
          spliced(bytes, at, Math.min(bytes.length, at + 1 + random.nextInt(80)), new byte[0]);
      case 2 ->
          spliced(
              bytes,
              at,
              at,
              Arrays.copyOfRange(bytes, other, Math.min(bytes.length, other + random.nextInt(80))));
      case 3 -> spliced(bytes, at, at + 1, new byte[] {(byte) random.nextInt(256)});
      default ->
          spliced(
              bytes, at, at + random.nextInt(2), new byte[] {signs[random.nextInt(signs.length)]});
    };
  }

  private static byte[] spliced(byte[] bytes, int from, int to, byte[] inserted) {
    byte[] result = Arrays.copyOf(bytes, bytes.length - (to - from) + inserted.length);
    System.arraycopy(inserted, 0, result, from, inserted.length);
    System.arraycopy(bytes, to, result, from + inserted.length, bytes.length - to);
    return result;
  }
}
