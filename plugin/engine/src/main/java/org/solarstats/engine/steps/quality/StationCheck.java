package org.solarstats.engine.steps.quality;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.solarstats.engine.quality.ClearnessLevel;
import org.solarstats.engine.quality.ClockCheck;
import org.solarstats.engine.quality.Flags;
import org.solarstats.engine.quality.NightFraction;
import org.solarstats.engine.quality.QualityFlag;
import org.solarstats.engine.quality.RowChecks;
import org.solarstats.engine.quality.SeasonCheck;
import org.solarstats.engine.station.quantity.RadiationUnit;
import org.solarstats.engine.steps.common.DayClock;
import org.solarstats.engine.steps.common.Stations.Station;
import org.solarstats.engine.steps.common.UnitAdvice;
import org.solarstats.engine.sun.SunPath;
import org.solarstats.engine.text.NumberText;

/** All that the quality check gathers of one station. */
final class StationCheck {
  /**
   * What the stations share.
   *
   * @param shown which of global, direct and diffuse is timed and drawn
   */
  record Common(
      Flags flags, QualityFlag[] overall, long stuckTime, int shown, RadiationUnit unit) {}

  private static final String UNIT = "unit";
  private static final String LATITUDE = "latitude";

  private final Station station;
  private final SunPath sun;
  private final Common common;
  private final boolean drawn;
  private final RowChecks rowChecks;
  private final ClockCheck clock;
  private final ClearnessLevel level = new ClearnessLevel();
  private final NightFraction dark = new NightFraction();
  private final SeasonCheck seasons = new SeasonCheck();
  private @Nullable DayGrid grid;
  private long rows;
  private long length;
  private int lowestOffset = Integer.MAX_VALUE;
  private int highestOffset = Integer.MIN_VALUE;

  StationCheck(Station station, SunPath sun, Common common, boolean drawn) {
    this.station = station;
    this.sun = sun;
    this.common = common;
    this.drawn = drawn;
    this.clock = new ClockCheck(sun);
    this.rowChecks =
        new RowChecks(common.flags(), common.overall(), common.stuckTime(), this::failLate);
  }

  /** Takes the row of this number, with its global, direct normal and diffuse irradiance. */
  void add(long row, long start, long rowLength, int offset, double[] readings) {
    if (drawn && grid == null) {
      grid = new DayGrid(DayClock.AUTO.offset(station.site(), offset));
    }
    rows++;
    length = rowLength;
    lowestOffset = Math.min(lowestOffset, offset);
    highestOffset = Math.max(highestOffset, offset);
    double g0 = sun.moveTo(start, length).g0();
    QualityFlag verdict = rowChecks.add(row, start, length, sun, readings);
    clock.add(start, length, readings[common.shown()]);
    dark.add(readings[common.shown()], g0);
    level.add(readings[0], g0, start, length);
    seasons.add(readings[0], g0, start + length / 2);
    if (grid != null) {
      grid.add(
          start,
          length,
          readings[common.shown()],
          verdict == QualityFlag.FAIL ? 1 : 0,
          verdict == QualityFlag.NOT_TESTABLE ? 0 : 1);
    }
  }

  private void failLate(long start) {
    if (grid != null) {
      grid.add(start, length, Double.NaN, 1, 0);
    }
  }

  Station station() {
    return station;
  }

  long rows() {
    return rows;
  }

  RowChecks rowChecks() {
    return rowChecks;
  }

  Optional<HeatMaps.Source> picture(String title) {
    return Optional.ofNullable(grid).map(days -> new HeatMaps.Source(title, days, sun));
  }

  List<Diagnosis> diagnoses() {
    if (seasons.isReversed()) {
      String first = "This check is not possible until the latitude is corrected.";
      return List.of(
          Diagnosis.untestable(ClockAdvice.CHECK, first),
          Diagnosis.untestable(UNIT, first),
          latitude());
    }
    ClockAdvice advice =
        new ClockAdvice(
            station.site().longitude(), lowestOffset, highestOffset != lowestOffset, length, dark);
    return List.of(advice.of(clock.finding()), unit(), latitude());
  }

  private Diagnosis unit() {
    if (!level.isTestable()) {
      return Diagnosis.untestable(
          UNIT,
          "The unit cannot be checked, because there are no values of global radiation "
              + "with the sun well above the horizon.");
    }
    return level.isImplausible()
        ? Diagnosis.suspect(UNIT, level.median(), UnitAdvice.of(level, common.unit()))
        : Diagnosis.ok(
            UNIT,
            level.median(),
            "The magnitude of the radiation is plausible: the median clearness index is %s."
                .formatted(NumberText.decimals(level.median(), 2)));
  }

  private Diagnosis latitude() {
    double latitude = station.site().latitude();
    if (!seasons.isTestable()) {
      return Diagnosis.untestable(
          LATITUDE,
          "The sign of the latitude cannot be checked, because this needs global "
              + "radiation from most of a year.");
    }
    return seasons.isReversed()
        ? Diagnosis.suspect(
            LATITUDE,
            Double.NaN,
            ("The seasonal cycle of the radiation is that of the other hemisphere. Is the "
                    + "latitude %s rather than %s? Correct it in the Station Data Reader.")
                .formatted(ClockAdvice.degrees(-latitude), ClockAdvice.degrees(latitude)))
        : Diagnosis.ok(
            LATITUDE,
            Double.NaN,
            "The seasonal cycle of the radiation is consistent with the sign of the latitude.");
  }
}
