package org.solarstats.engine.station;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solarstats.engine.Run;
import org.solarstats.engine.Shared;
import org.solarstats.engine.table.Table;

/** Files as their producers give them out. */
class RealFilesTest {
  private static Table read(String file, String settings) {
    Run run = Run.step("read").with("file", Shared.file("data/" + file));
    for (String setting : settings.split(" ", -1)) {
      if (!setting.isEmpty()) {
        run.with(
            setting.substring(0, setting.indexOf('=')),
            setting.substring(setting.indexOf('=') + 1));
      }
    }
    Run.Done done = run.on();
    assertThat(done.warnings()).isEmpty();
    return done.table();
  }

  /** The count and mean of kt below a zenith angle of 75° are by pvlib's SPA. */
  @ParameterizedTest
  @CsvSource({
    "qiqihar-2024-1min.csv.gz,latitude=47.796 longitude=124.485 altitude=170,527040,185977,0.5747",
    "qiqihar-bsrn-2024-06.dat.gz,'',43200,21738,0.4854",
    "lyngby-2016-03.csv,latitude=55.79064 longitude=12.52505 time-label=end,44640,14838,0.3746",
    "alamosa-surfrad.dat,'',1440,375,0.8174",
    "table-mountain-surfrad.dat,'',1440,355,0.4230",
    "salvador-inmet-2024.csv,'',8784,3559,0.4899",
    "greensboro-tmy3.csv,'',8760,3406,0.5160",
    "barrow.epw,'',8760,2221,0.4353",
    "colorado-nsrdb-2017.csv,'',17520,6700,0.6060"
  })
  void giveTheClearnessThatPvlibFinds(
      String file, String settings, int rows, long count, double mean) {
    Table station = read(file, settings);
    Table indices =
        Run.step("index").with("max-zenith", 75).on(Run.step("sun").on(station).table()).table();
    DoubleSummaryStatistics kt =
        Arrays.stream(indices.numbers("kt")).filter(Double::isFinite).summaryStatistics();
    assertThat(station.size()).isEqualTo(rows);
    assertThat(kt.getCount()).isCloseTo(count, withinPercentage(0.2));
    assertThat(kt.getAverage()).isCloseTo(mean, within(0.0002));
  }

  /** The first row's value is the file's own, converted by its stated unit. */
  @ParameterizedTest
  @CsvSource({
    "new-delhi.epw,'',8760,2019-01-01T00:00:00+06:00,t_mean,9",
    "piedmont-pvgis-tmy.csv,'',8760,2018-01-01T00:10:34Z,t_mean,2.04",
    "mannheim-dwd-daily.txt,latitude=49.5063 longitude=8.5584,13757,1979-01-01T00:00:00Z,ghi,43.1713",
    "de-bilt-knmi-daily.txt,latitude=52.1 longitude=5.18,14610,1980-01-01T00:00:00Z,ghi,29.2824",
    "chakwal-nasa-power-daily.csv,'',9132,2000-01-01T00:00:00+05:00,ghi,146.6667",
    "logger-toa5.dat,latitude=40 longitude=-105,57,2014-04-10T00:00:00-07:00,t_min,2.432"
  })
  void giveAllTheirRows(
      String file, String settings, int rows, String start, String column, double value) {
    Table station = read(file, settings);
    assertThat(station.size()).isEqualTo(rows);
    assertThat(station.column("time").text(0)).isEqualTo(start);
    assertThat(station.numbers(column)[0]).isCloseTo(value, within(1e-4));
  }
}
