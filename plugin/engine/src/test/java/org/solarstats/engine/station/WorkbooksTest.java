package org.solarstats.engine.station;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Day 44368 of a spreadsheet is 21 June 2021. */
class WorkbooksTest {
  private static final String HEADER =
      "<row><c t='inlineStr'><is><t>name</t></is></c><c t='inlineStr'><is><t>value</t></is></c></row>";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          dd.mm.yyyy        | <c s='1'><v>44368</v></c>                        | 2021-06-21
          mmm               | <c s='1'><v>44368</v></c>                        | 2021-06-21
          h:mm              | <c s='1'><v>30.25</v></c>                        | 06:00:00
          [h]:mm            | <c s='1'><v>7.5</v></c>                          | 180:00:00
          0.0_h_d           | <c s='1'><v>44368.5</v></c>                      | 44368.5
          [Red]0.0\\ \\h    | <c s='1'><v>6.5</v></c>                          | 6.5
          yyyy-mm-dd        | <c s='1' t='d'><v>2021-06-21T00:00:00Z</v></c>   | 2021-06-21
          h:mm              | <c s='1' t='d'><v>10:29:59.9999997</v></c>       | 10:30:00
          0                 | <c t='s'><v>0</v></c>                            | two runs
          0                 | <c t='str'><f>A1</f><v>a_x000D_b</v></c>         | a b
          0                 | <c t='e'><f>1/0</f><v>#SPILL!</v></c>            | -
          0                 | <c><f>1+1</f><v>2</v></c>                        | 2
          """)
  void anXlsxCellIsWhatItsTypeAndFormatSay(String format, String cell, String expected) {
    Reading reading = Reading.of(xlsx(format, cell, ""));
    assertThat(Reading.lines(reading.asTableFile().collect(), "value")).containsExactly(expected);
    assertThat(reading.warnings).isEmpty();
  }

  @Test
  void theZerosThatStandForResultsNeverCalculatedAreMissing() {
    Reading reading =
        Reading.of(xlsx("0", "<c><f>1+1</f><v>0</v></c>", "<calcPr fullCalcOnLoad='1'/>"));
    assertThat(Reading.lines(reading.asTableFile().collect(), "value")).containsExactly("-");
    assertThat(reading.warnings).singleElement().asString().contains("formulas", "row 2");
  }

  @Test
  void xlsGivesDatesFormulasAndErrorsAndLeavesHiddenSheets() throws IOException {
    assertThat(Reading.of(xls()).settled().rows("time", "ghi"))
        .containsExactly("2021-06-21T06:00:00Z 500.5", "2021-06-21T12:00:00Z -");
  }

  @Test
  void odsRepeatsCellsAndLeavesCommentsAndHiddenSheets() {
    assertThat(Reading.of(ods()).settled().rows("time", "ghi", "dhi"))
        .containsExactly("2021-06-21T10:00:00Z 1.0E-5 1.0E-5", "2021-06-21T11:00:00Z - 80");
  }

  /** One synthetic workbook, saved by LibreOffice: a merged title, a comment and formulas. */
  @ParameterizedTest
  @ValueSource(strings = {"roof.xlsx", "roof.xls", "roof.ods"})
  void aSpreadsheetProgramsFilesReadAlike(String name) throws IOException {
    try (InputStream in = WorkbooksTest.class.getResourceAsStream("/workbooks/" + name)) {
      Reading reading = Reading.of(in.readAllBytes()).settled();
      assertThat(reading.rows("time", "ghi", "dhi"))
          .hasSize(48)
          .contains("2021-06-21T07:00:00Z 0 -", "2021-06-22T04:00:00Z 500.25 250.125");
      assertThat(reading.warnings).isEmpty();
    }
  }

  @Test
  void otherOfficeFilesAreNamed() {
    byte[] any = {'x'};
    assertThat(
            Reading.of(Reading.zip(Map.of("[Content_Types].xml", any, "xl/workbook.bin", any)))
                .refusal())
        .contains("xlsb");
    assertThat(Reading.of(Reading.zip(Map.of("[Content_Types].xml", any))).refusal())
        .contains("not a workbook");
  }

  static byte[] xls() throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (HSSFWorkbook book = new HSSFWorkbook()) {
      CellStyle time = book.createCellStyle();
      time.setDataFormat((short) 22);
      for (String name : List.of("Data", "Hidden")) {
        Sheet sheet = book.createSheet(name);
        sheet.createRow(1).createCell(1).setCellValue("Time");
        sheet.getRow(1).createCell(2).setCellValue("GHI (W/m²)");
        for (int i = 1; i <= 2; i++) {
          Row row = sheet.createRow(1 + i);
          row.createCell(1).setCellValue((name.equals("Data") ? 44_368 : 44_369) + i / 4.0);
          row.getCell(1).setCellStyle(time);
        }
        sheet.getRow(2).createCell(2).setCellFormula("1001/2");
        sheet.getRow(2).getCell(2).setCellValue(500.5);
        sheet.getRow(3).createCell(2).setCellErrorValue(FormulaError.NAME.getCode());
      }
      book.setSheetHidden(1, true);
      book.write(file);
    }
    return file.toByteArray();
  }

  static byte[] ods() {
    String content =
        """
        <o:document-content xmlns:o='o' xmlns:t='t' xmlns:s='s' xmlns:x='x'>
        <s:style s:name='off'><s:table-properties t:display='false'/></s:style>
        <t:table t:name='Hidden' t:style-name='off'>
          <t:table-row><t:table-cell><x:p>old</x:p></t:table-cell></t:table-row></t:table>
        <t:table t:name='Data'><t:table-header-rows><t:table-row>
          <t:table-cell><x:p>Date</x:p></t:table-cell><t:table-cell><x:p>Time</x:p></t:table-cell>
          <t:table-cell><o:annotation><x:p>tilted</x:p></o:annotation><x:p>GHI</x:p></t:table-cell>
          <t:table-cell><x:p>D<x:span>HI</x:span></x:p></t:table-cell></t:table-row></t:table-header-rows>
        <t:table-row><t:table-cell o:value-type='date' o:date-value='2021-06-21'/>
          <t:table-cell o:value-type='time' o:time-value='PT10H00M00S'/>
          <t:table-cell t:number-columns-repeated='2' o:value-type='float' o:value='1e-05'/>
          <t:table-cell t:number-columns-repeated='16380'/></t:table-row>
        <t:table-row><t:table-cell o:value-type='date' o:date-value='2021-06-21'/>
          <t:table-cell o:value-type='time' o:time-value='PT11H00M00S'/>
          <t:table-cell t:formula='of:=1/0' o:value-type='float' o:value='0'><x:p>#DIV/0!</x:p></t:table-cell>
          <t:table-cell o:value-type='float' o:value='80'><x:p>80,0</x:p></t:table-cell></t:table-row>
        <t:table-row t:number-rows-repeated='1048573'><t:table-cell t:number-columns-repeated='16384'/></t:table-row>
        </t:table></o:document-content>
        """;
    return zip(
        Map.of(
            "mimetype", "application/vnd.oasis.opendocument.spreadsheet", "content.xml", content));
  }

  /** Its cells have no addresses, and its first sheet is a chart. */
  private static byte[] xlsx(String format, String cell, String properties) {
    return zip(
        Map.of(
            "xl/workbook.xml",
            "<workbook xmlns:r='r'><sheets><sheet name='Chart' r:id='c'/><sheet name='Data' r:id='d'/></sheets>"
                + properties
                + "</workbook>",
            "xl/_rels/workbook.xml.rels",
            """
            <Relationships><Relationship Id='c' Type='x/chartsheet' Target='chart.xml'/>
            <Relationship Id='d' Type='x/worksheet' Target='/xl/Data.xml'/>
            <Relationship Id='s' Type='x/styles' Target='styles.xml'/>
            <Relationship Id='t' Type='x/sharedStrings' Target='../texts.xml'/></Relationships>""",
            "texts.xml",
            "<sst><si><r><t>two </t></r><r><t>runs</t></r><rPh><t>guide</t></rPh></si></sst>",
            "xl/styles.xml",
            "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='%s'/></numFmts>"
                    .formatted(format)
                + "<cellXfs><xf/><xf numFmtId='164'/></cellXfs></styleSheet>",
            "xl/data.xml",
            "<worksheet><sheetData>%s<row><c t='b'><v>1</v></c>%s</row></sheetData></worksheet>"
                .formatted(HEADER, cell)));
  }

  private static byte[] zip(Map<String, String> texts) {
    Map<String, byte[]> parts = new HashMap<>();
    texts.forEach((name, text) -> parts.put(name, text.getBytes(UTF_8)));
    return Reading.zip(parts);
  }
}
