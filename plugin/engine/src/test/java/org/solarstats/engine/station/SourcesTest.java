package org.solarstats.engine.station;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solarstats.engine.Run;

/** Code pages, folders, archives and the formats that are not read. */
class SourcesTest {
  @ParameterizedTest
  @CsvSource({
    "windows-1251,Станция,Москва",
    "KOI8-R,Станция,Москва",
    "IBM866,Станция,Москва",
    "windows-1251,name,Нижний Новгород и его окрестности",
    "windows-31j,地点,東京",
    "EUC-JP,地点,東京",
    "GB18030,站点,北京",
    "x-windows-950,測站,臺北",
    "x-windows-949,지점,서울",
    "windows-1253,Σταθμός,Αθήνα",
    "x-windows-874,สถานี,กรุงเทพ",
    "windows-1256,المحطة,القاهرة",
    "windows-1254,Güneşlenme,Şanlıurfa",
    "windows-1250,Usłonecznienie,Łódź",
    "windows-1252,ESTAÇÃO (°C; W/m²),São João",
    "windows-1252,Höhe,Größe ÄÖÜ"
  })
  void aCodePageIsDetectedAndNamed(String encoding, String heading, String name) {
    byte[] text =
        "%s,time,ghi\n%s,2021-06-21T10:00Z,1\n"
            .formatted(heading, name)
            .getBytes(Charset.forName(encoding));
    assertThat(Reading.lines(Reading.of(text).asTableFile().collect(), heading))
        .containsExactly(name);
    Reading reading = Reading.of(text).settled().with("interval", "1h").with("station-column", 1);
    assertThat(reading.rows("station")).containsExactly(name);
    assertThat(reading.findings).anyMatch(finding -> finding.contains(encoding));
  }

  @Test
  void theSettingOverrulesTheDetection() {
    byte[] text =
        "Станция,time,ghi\nЯ,2021-06-21T10:00Z,1\n".getBytes(Charset.forName("windows-1251"));
    Reading reading = Reading.of(text).settled().with("interval", "1h").with("station-column", 1);
    assertThat(reading.with("encoding", "ISO-8859-1").rows("station")).containsExactly("ß");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{ \"type\": \"Feature\"}|JSON|Station Table Builder",
        "[{\"ghi\": 1}]|JSON|JSON Reader",
        "CDF\u0001x|NetCDF|Station Table Builder",
        "\u0089HDFx|HDF5|Station Table Builder",
        "GRIBxxx\u0002x|GRIB|Station Table Builder",
        "PAR1\u0015x|Parquet|Parquet Reader",
        "%PDF-1.7|PDF|spreadsheet",
        "<!DOCTYPE html><p>404|HTML|download has failed",
        "Rar!\u001ax|RAR|Unpack"
      })
  void aFormatThatIsNotReadIsNamedWithTheWayIn(String start, String kind, String advice) {
    byte[] file = start.getBytes(ISO_8859_1);
    assertThat(Reading.of(file).refusal()).contains("data.csv", kind, advice);
    assertThat(Reading.of(Reading.gzip(file)).refusal()).contains(kind);
  }

  @Test
  void theCompanionsOfAnEpwFileAreNotReadEvenIfTheyAreTables() {
    byte[] table = "time,ghi\n2021-06-21T10:00Z,1\n".getBytes(UTF_8);
    Reading reading =
        Reading.of(
            Reading.zip(
                Map.of(
                    "a.epw",
                    Samples.EPW.getBytes(UTF_8),
                    "a.pvsyst",
                    table,
                    "README.txt",
                    new byte[] {'x'})));
    assertThat(reading.rows()).isEqualTo(Reading.of(Samples.EPW).rows());
    assertThat(reading.warnings).isEmpty();
  }

  @Test
  void ofATowersFilesOnlyTheFinestIsRead() {
    Reading reading =
        Reading.folder(
            Map.of(
                "FLX_XX-Syn_FLUXNET2015_SUBSET_HH_2011_1-4.csv",
                FormatSamples.AMERIFLUX,
                "FLX_XX-Syn_FLUXNET2015_SUBSET_DD_2011_1-4.csv",
                "TIMESTAMP,TA_F,SW_IN_F\n20110601,5,100\n"));
    assertThat(reading.settled().rows("interval_s")).containsExactly("1800", "1800");
  }

  @Test
  void subfoldersAreReadButNotOurOwnResults(@TempDir Path folder) throws IOException {
    write(folder, "2021/06/a.csv", 1);
    write(folder, "2021/07/a.csv", 2);
    write(folder, "out/station.csv", 3);
    write(folder, "out/reading.csv", 4);
    write(folder, ".git/a.csv", 5);
    Files.writeString(folder.resolve("notes.txt"), "Our roof");
    assertThat(read(folder).table().numbers("ghi")).containsExactly(1, 2);
  }

  @Test
  void aFolderWithDataOfItsOwnLeavesItsSubfoldersAndSaysSo(@TempDir Path folder)
      throws IOException {
    write(folder, "a.csv", 1);
    write(folder, "out/reading.csv", 2);
    assertThat(read(folder).warnings()).isEmpty();
    write(folder, "old/a.csv", 3);
    assertThat(read(folder).table().numbers("ghi")).containsExactly(1);
    assertThat(read(folder).warnings()).singleElement().asString().contains("subfolders", "old");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void linksAreFollowedButNotInCircles(@TempDir Path base) throws IOException {
    write(base, "raw/a/a.csv", 1);
    write(base, "elsewhere/b.csv", 2);
    write(base, "unrelated.csv", 3);
    Files.createSymbolicLink(base.resolve("raw/a/on"), base.resolve("elsewhere"));
    Files.createSymbolicLink(base.resolve("elsewhere/back"), base.resolve("raw/a"));
    Files.createSymbolicLink(base.resolve("raw/up"), base);
    assertThat(read(base.resolve("raw")).table().numbers("ghi")).containsExactly(1, 2);
  }

  private static void write(Path folder, String file, int day) throws IOException {
    Path path = folder.resolve(file);
    Files.createDirectories(path.getParent());
    Files.writeString(path, "date,ghi (W/m2)\n2021-06-0%s,%s\n".formatted(day, day));
  }

  private static Run.Done read(Path folder) {
    return Run.step("read").with("file", folder).with("latitude", 52).with("longitude", 5).on();
  }
}
