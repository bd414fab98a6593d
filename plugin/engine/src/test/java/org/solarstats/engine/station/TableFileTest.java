package org.solarstats.engine.station;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.StringWriter;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.solarstats.engine.run.InputException;
import org.solarstats.engine.table.ColumnType;
import org.solarstats.engine.table.Field;
import org.solarstats.engine.table.NumberColumn;
import org.solarstats.engine.table.Rows;
import org.solarstats.engine.table.Table;

class TableFileTest {
  private static List<String> rows(String text) {
    return Reading.lines(Reading.of(text).asTableFile().collect());
  }

  @Test
  void typesComeFromEveryRow() {
    String first = "1,1,007,2021-06-21T10:00+02:00,2021-06-21,2021-06-21,,1\n";
    Rows rows =
        Reading.of(
                "whole,number,code,zoned,local,date,none,note\n"
                    + first.repeat(1000)
                    + "NA,-Infinity,8,,2021-06-21 10:00,2021-06-22,NaN,n.d.\n")
            .asTableFile();
    assertThat(rows.schema().fields().stream().map(Field::type))
        .containsExactly(
            ColumnType.INTEGER,
            ColumnType.NUMBER,
            ColumnType.TEXT,
            ColumnType.ZONED_TIME,
            ColumnType.LOCAL_TIME,
            ColumnType.DATE,
            ColumnType.NUMBER,
            ColumnType.TEXT);
    assertThat(rows.schema().remark("note")).contains("line 1002 of data.csv holds 'n.d.'");
    assertThat(Reading.lines(rows.collect()))
        .startsWith("1 1 007 2021-06-21T10:00:00+02:00 2021-06-21T00:00:00 2021-06-21 - 1")
        .endsWith("- -Infinity 8 - 2021-06-21T10:00:00 2021-06-22 - n.d.");
  }

  @Test
  void oneColumnKeepsItsMissingCellsAndItsDecimalCommas() {
    assertThat(rows("kt\n\"\"\n0.5\n\n\"\"\n")).containsExactly("-", "0.5", "-");
    assertThat(rows("kt\n0,25\n0,5\n")).containsExactly("0.25", "0.5");
    assertThat(rows("kt\nn.d.\n0.5\n0.6\n")).containsExactly("n.d.", "0.5", "0.6");
    assertThat(rows("station name\nDe Bilt\nLa Paz\n")).containsExactly("De Bilt", "La Paz");
  }

  @Test
  void oneApostropheBeforeAFormulaIsTakenOff() {
    Table table = Reading.of("'=a,b\n'=1+1,''-x\n's,'@y\n").asTableFile().collect();
    assertThat(table.schema().names()).containsExactly("=a", "b");
    assertThat(Reading.lines(table)).containsExactly("=1+1 '-x", "'s @y");
  }

  @Test
  void aFaultInTheFirstRowDoesNotLeaveAnEmptyTable() {
    assertThatThrownBy(() -> rows("component,family,alpha\n1,beta\0,0.4\n2,beta,0.6\n"))
        .hasMessageContaining("line 2");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "site,kt\n\"a\0b\",0.5\n",
        "site,kt\na,\"0.\0" + "5\"\n",
        "site,kt\na,\"0.5\0\0\"\n",
        "\n\"si\0te\",kt\na,0.5\n"
      })
  void aZeroByteWithinQuotesIsRefused(String text) {
    assertThatThrownBy(() -> rows(text)).hasMessageContainingAll("line 2", "zero bytes");
  }

  @ParameterizedTest
  @CsvSource({
    "day, 02/06/2021, 21/06/2021, ''",
    "day, 6/2/2021, 6/21/2021, ''",
    "day, 02.06.2021, 21.06.2021, ''",
    "day, 2021/06/02, 2021/06/21, ''",
    "day, 2 Jun 2021, 21 Jun 2021, ''",
    "date, 44349, 44368, ''",
    "Date, 20210602, 20210621, ''",
    "time, 6/2/2021 3:30 PM, 6/21/2021 3:30 PM, T15:30:00"
  })
  void datesAreReadAsSpreadsheetsWriteThem(String name, String first, String last, String time) {
    assertThat(rows("%s,kt\n%s,0.5\nNA,0.6\n%s,0.7\n".formatted(name, first, last)))
        .containsExactly("2021-06-02" + time + " 0.5", "- 0.6", "2021-06-21" + time + " 0.7");
  }

  @Test
  void datesOfNoClearOrderStayTextWithAWarning() {
    Reading reading = Reading.of("date,kt\n01/06/2021,0.5\n02/06/2021,0.6\n");
    assertThat(Reading.lines(reading.asTableFile().collect())).startsWith("01/06/2021 0.5");
    assertThat(reading.warnings).singleElement().asString().contains("'date'", "ambiguous");
  }

  @Test
  void whatOnlyLooksLikeDatesIsLeftAsItIs() {
    assertThat(rows("station,date\n44349,2021-02-06\n44368,21/06/2021\n"))
        .containsExactly("44349 2021-02-06", "44368 21/06/2021");
  }

  @Test
  void aMonthWithALeadingZeroIsANumber() {
    assertThat(rows("station,month\n007,01\n007,12\n")).containsExactly("007 1", "007 12");
  }

  @Test
  void aRowOfTotalsIsPointedOut() {
    Reading reading = Reading.of("site,kt\nA,0.5\nTotal,0.5\n");
    assertThat(reading.asTableFile().collect().size()).isEqualTo(2);
    assertThat(reading.warnings).singleElement().asString().contains("totals", "line 3");
  }

  @Test
  void aModelTypedInASpreadsheet() throws IOException {
    assertThat(rows("Our model;;\r\n\r\nfamily;alpha;beta\r\nbeta;2,5;1,5\r\n;;\r\n"))
        .containsExactly("beta 2.5 1.5");
    assertThat(
            Reading.lines(
                Reading.of(DialectsTest.workbook()).asTableFile().collect(), "Time", "DHI"))
        .containsExactly("2021-06-21T10:00:00 100");
  }

  @Test
  void aScanGivesOnlyWhatIsAskedForInBatchesThatCanBeKept() {
    StringBuilder text = new StringBuilder("a,b\n");
    IntStream.range(0, 40_000).forEach(i -> text.append(i).append(",\"x\"\"\r\ny\"\r\n"));
    List<Table> batches = new ArrayList<>();
    Reading.of(text.toString()).asTableFile().scan(List.of("a"), batches::add);
    assertThat(batches).hasSizeGreaterThan(1).allMatch(batch -> batch.columns().size() == 1);
    assertThat(
            batches.stream().flatMapToDouble(batch -> Arrays.stream(batch.numbers("a"))).toArray())
        .isEqualTo(IntStream.range(0, 40_000).asDoubleStream().toArray());
    assertThatThrownBy(() -> Reading.of(text + "1").asTableFile())
        .isInstanceOf(InputException.class)
        .hasMessageContaining("line 80002");
  }

  @Property(tries = 300, seed = "4180")
  void whatACsvLibraryWritesComesBackCellForCell(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    int width = 1 + random.nextInt(6);
    // A lone column of texts full of semicolons is a table with semicolons to any reader.
    int[] kinds = random.ints(width, 0, width == 1 ? 4 : 5).toArray();
    List<List<String>> cells = new ArrayList<>();
    cells.add(
        IntStream.range(0, kinds.length)
            .mapToObj(c -> (random.nextInt(4) == 0 ? "my name_" : "n") + c)
            .toList());
    for (int row = random.nextInt(12); row > 0; row--) {
      List<String> next =
          IntStream.of(kinds)
              .mapToObj(kind -> random.nextInt(6) == 0 ? "" : cell(kind, random))
              .toList();
      if (next.stream().anyMatch(cell -> !cell.isEmpty())) {
        cells.add(next);
      }
    }
    StringWriter text = new StringWriter();
    try (CsvWriter writer = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(text)) {
      cells.forEach(writer::writeRecord);
    }
    Table table = Reading.of(text.toString()).asTableFile().collect();
    List<List<String>> read = new ArrayList<>(List.of(table.schema().names()));
    IntStream.range(0, table.size())
        .forEach(row -> read.add(table.columns().stream().map(c -> c.text(row)).toList()));
    assertThat(read).as(text.toString()).isEqualTo(cells);
  }

  @Property(tries = 30, seed = "754")
  void numbersAreTheDoublesThatJavaParses(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> numbers =
        IntStream.range(0, 500)
            .mapToObj(
                i ->
                    String.format(
                        Locale.ROOT,
                        "%." + (1 + random.nextInt(18)) + (i % 5 == 0 ? "e" : "f"),
                        (random.nextDouble() - 0.3) * Math.pow(10, random.nextInt(9))))
            .toList();
    double[] expected =
        numbers.stream().mapToDouble(text -> Double.parseDouble(text) + 0.0).toArray();
    String text = "x\n" + String.join("\n", numbers);
    assertThat(Reading.of(text).asTableFile().collect().numbers("x")).isEqualTo(expected);
    assertThat(Reading.of(text.replace('.', ',')).asTableFile().collect().numbers("x"))
        .isEqualTo(expected);
  }

  private static String cell(int kind, Random random) {
    List<String> texts =
        List.of(
            "ok",
            "De Bilt",
            "a=1;b=2",
            "1;2;3;x",
            "too few, 3 of 5",
            "x \"y\"",
            "two\nlines",
            "x\t1\t2",
            "1 2 3 x",
            "a|1|2",
            "C",
            "São Tomé",
            "none");
    return switch (kind) {
      case 0 -> NumberColumn.format(random.nextGaussian() * Math.pow(10, random.nextInt(40) - 20));
      case 1 -> NumberColumn.format(random.nextInt(2000) - 5);
      case 2 ->
          DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(
              Instant.ofEpochMilli(random.nextInt() * 500L)
                  .atOffset(ZoneOffset.ofTotalSeconds(900 * (random.nextInt(90) - 45))));
      case 3 -> random.nextBoolean() ? "format" : String.valueOf(random.nextInt(9));
      default -> texts.get(random.nextInt(texts.size()));
    };
  }
}
