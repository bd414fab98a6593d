package org.solarstats.engine.sun;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solarstats.engine.Shared;
import org.solarstats.engine.table.Table;

/** Expected values are pvlib's: get_relative_airmass, get_absolute_airmass and ineichen. */
class ClearSkyTest {
  @ParameterizedTest
  @CsvSource({
    "0, 0, 2, 0.9997119919, 0.9997119795, 1093.385069",
    "60, 2000, 3.5, 1.994292853, 1.56464241, 521.6476229",
    "85, 0, 6, 10.30579133, 10.3057912, 9.406003046"
  })
  void atAnAngle(
      double zenith, double altitude, double linke, double relative, double absolute, double ghi) {
    Atmosphere air = new Atmosphere(altitude);
    double cosine = Math.cos(Math.toRadians(zenith));
    double airMass = Atmosphere.kastenYoung(zenith, cosine);
    assertThat(airMass).isCloseTo(relative, withinPercentage(1e-4));
    assertThat(relative * air.relativePressure()).isCloseTo(absolute, withinPercentage(1e-4));
    assertThat(new ClearSky(air).global(cosine, airMass, 1361, linke))
        .isCloseTo(ghi, withinPercentage(1e-4));
  }

  @Test
  void atEveryReferenceAngle() {
    Table rows = Shared.reference("ineichen.csv");
    assertThat(rows.size()).isPositive();
    for (int row = 0; row < rows.size(); row++) {
      atAnAngle(
          rows.numbers("apparent_zenith")[row],
          rows.numbers("altitude")[row],
          rows.numbers("linke")[row],
          rows.numbers("relative_air_mass")[row],
          rows.numbers("absolute_air_mass")[row],
          rows.numbers("ghi")[row]);
    }
  }

  /** At 45° N, 0° E and 1000 m with a turbidity of 3.5; pvlib's means are over steps of 5 s. */
  @ParameterizedTest
  @CsvSource({
    "2021-06-21T12:00:00Z, 0, 970.34871, 0.001",
    "2021-12-21T08:30:00Z, 0, 52.259695, 0.01",
    "2021-03-20T06:00:00Z, 3600, 26.956458, 0.1",
    "2021-03-20T08:00:00Z, 3600, 370.83829, 0.01",
    "2021-06-21T00:00:00Z, 86400, 356.48341, 0.02"
  })
  void overAnInterval(Instant start, long seconds, double expected, double percent) {
    SunPath path = new SunPath(Ephemeris.standard(), new Site(45, 0, 1000));
    assertThat(path.clearSky(start.toEpochMilli(), 1000 * seconds, 3.5))
        .isCloseTo(expected, withinPercentage(percent));
  }
}
