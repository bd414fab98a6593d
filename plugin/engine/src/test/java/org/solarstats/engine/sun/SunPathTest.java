package org.solarstats.engine.sun;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.time.ZoneOffset;
import net.e175.klaus.solarpositioning.SPA;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;

class SunPathTest {
  private static final long FROM_1900 = -2_208_988_800_000L;
  private static final long TO_2100 = 4_102_444_800_000L;
  private static final Ephemeris EPHEMERIS = Ephemeris.standard();

  private static long at(String instant) {
    return Instant.parse(instant).toEpochMilli();
  }

  private static SunPath path(double latitude, double longitude) {
    return new SunPath(EPHEMERIS, new Site(latitude, longitude, 0));
  }

  @Property(seed = "1", tries = 2000)
  void interpolationAgreesWithTheWholeAlgorithm(
      @ForAll @DoubleRange(min = -90, max = 90) double latitude,
      @ForAll @DoubleRange(min = -180, max = 180) double longitude,
      @ForAll @LongRange(min = FROM_1900 / 1000, max = TO_2100 / 1000) long second) {
    double expected =
        SPA.calculateSolarPosition(
                Instant.ofEpochSecond(second).atZone(ZoneOffset.UTC), latitude, longitude, 0, 67)
            .zenithAngle();
    assertThat(path(latitude, longitude).moveTo(1000 * second, 0).zenith())
        .isCloseTo(expected, within(1e-4));
  }

  @Property(seed = "2", tries = 200)
  void theClosedFormIsTheMeanOfManyInstants(
      @ForAll @DoubleRange(min = -90, max = 90) double latitude,
      @ForAll @LongRange(min = 0, max = 366 * 1440) long minute,
      @ForAll @LongRange(min = 1, max = 1500) long minutes) {
    SunPath path = path(latitude, 30);
    long start = minute * Millis.MINUTE;
    long length = minutes * Millis.MINUTE;
    int steps = 3000;
    double g0 = 0;
    for (int i = 0; i < steps; i++) {
      g0 += path.moveTo(start + (2 * i + 1) * length / (2L * steps), 0).g0() / steps;
    }
    assertThat(path.moveTo(start, length).g0()).isCloseTo(g0, within(0.05));
  }

  @Test
  void anHourAroundAPolarMidnightHoldsASunsetAndASunrise() {
    // The sun dips for about 45 minutes.
    SunPath path = path(66.45, 0);
    long start = at("2021-06-21T23:32:00Z");
    double lit = 0;
    for (int second = 0; second < 3600; second++) {
      lit += path.moveTo(start + 1000L * second, 0).g0() > 0 ? 1.0 / 3600 : 0;
    }
    assertThat(lit).isBetween(0.1, 0.5);
    assertThat(path.moveTo(start, Millis.HOUR).daylightShare()).isCloseTo(lit, within(0.002));
  }

  @Test
  void theArccosineIsJavas() {
    for (int i = -1000; i <= 1000; i++) {
      assertThat(Arccosine.of(i / 1000.0)).isCloseTo(Math.acos(i / 1000.0), within(3e-8));
    }
  }

  /** pvlib's declination_spencer71, equation_of_time_spencer71 and get_extra_radiation. */
  @Test
  void spencersSeriesOn16October() {
    EphemerisSource.SlowTerms terms =
        EphemerisSource.SPENCER.on(at("2021-10-16T00:00:00Z") / Millis.DAY);
    assertThat(Math.toDegrees(terms.declination())).isCloseTo(-8.589403, within(1e-6));
    assertThat(1367 * terms.eccentricity()).isCloseTo(1375.896992, within(1e-6));
    assertThat(4 * Math.toDegrees(terms.equationOfTime())).isCloseTo(14.6025, within(0.02));
  }

  /** The textbook closed form, H0 = (24/π)·Gsc·E0·(cos φ cos δ sin ωs + ωs sin φ sin δ). */
  @Test
  void coopersDayIsTheTextbookFormula() {
    double latitude = Math.toRadians(43);
    double declination = Math.toRadians(23.45 * Math.sin(2 * Math.PI * (284 + 105) / 365));
    double sunset = Math.acos(-Math.tan(latitude) * Math.tan(declination));
    double expected =
        1367
            / Math.PI
            * (1 + 0.033 * Math.cos(2 * Math.PI * 105 / 365))
            * (Math.cos(latitude) * Math.cos(declination) * Math.sin(sunset)
                + sunset * Math.sin(latitude) * Math.sin(declination));
    SunPath path = new SunPath(new Ephemeris(EphemerisSource.COOPER, 1367), new Site(43, 150, 0));
    long start = at("2021-04-14T14:00:00Z");
    assertThat(path.moveTo(start, Millis.DAY).g0()).isCloseTo(expected, within(1e-8));
    assertThat(path.dayLength(start, Millis.DAY)).isCloseTo(24 * sunset / Math.PI, within(1e-10));
  }
}
