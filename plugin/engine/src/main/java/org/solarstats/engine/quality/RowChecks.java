package org.solarstats.engine.quality;

import java.util.ArrayList;
import java.util.List;
import org.solarstats.engine.sun.Millis;
import org.solarstats.engine.sun.SunPath;

/** Puts one station's rows through every test, and keeps the count of each. */
public final class RowChecks {
  /** A test of some of the readings, such as "ghi", and its count so far. */
  public record Line(QualityTest check, List<String> readings, FlagCounts tally) {}

  /** Takes a row that passed, and has now proved to be part of a stuck run. */
  @FunctionalInterface
  public interface LateFailure {
    void accept(long start);
  }

  private static final List<String> READINGS = List.of("ghi", "dni", "dhi");

  /** W/m² above the atmosphere, for a sun about 5° high. Below it readings rightly repeat. */
  private static final double LEAST_G0_OF_SHORT_ROW = 120;

  private static final double LEAST_G0_OF_LONG_ROW = 40;

  /** W/m² of direct normal irradiance that are an instrument's offset under cloud. */
  private static final double NO_BEAM = 10;

  private final Flags flags;
  private final QualityFlag[] overall;
  private final QcRad tests = new QcRad();
  private final List<Line> lines = new ArrayList<>();
  private final Line[] physical = linesOf(QualityTest.PHYSICAL);
  private final Line[] rare = linesOf(QualityTest.RARE);
  private final Line closure = line(QualityTest.CLOSURE, READINGS);
  private final Line ratio = line(QualityTest.DIFFUSE_RATIO, List.of("ghi", "dhi"));
  private final Line[] stuck = linesOf(QualityTest.STUCK);
  private final StuckValues[] runs = new StuckValues[READINGS.size()];
  private final double[] readings = new double[READINGS.size()];
  private final FlagCounts all = new FlagCounts();
  private final FlagCounts sunUp = new FlagCounts();

  /**
   * Tests whose verdicts go into these flags.
   *
   * @param overall a row's verdict for each code, from {@link Flags#together}
   * @param stuckTime milliseconds of one value that make it stuck
   */
  public RowChecks(Flags flags, QualityFlag[] overall, long stuckTime, LateFailure late) {
    this.flags = flags;
    this.overall = overall;
    for (int i = 0; i < runs.length; i++) {
      FlagCounts tally = stuck[i].tally();
      runs[i] = new StuckValues(stuckTime, (row, start) -> overturn(row, start, tally, late));
    }
  }

  private Line[] linesOf(QualityTest check) {
    return READINGS.stream().map(reading -> line(check, List.of(reading))).toArray(Line[]::new);
  }

  private Line line(QualityTest check, List<String> of) {
    Line line = new Line(check, of, new FlagCounts());
    lines.add(line);
    return line;
  }

  /**
   * Tests the row of this number, and gives its verdict before stuck values are looked for.
   *
   * @param sun moved to the row's interval, which is in milliseconds
   * @param given global, direct normal and diffuse irradiance
   */
  public QualityFlag add(long row, long start, long length, SunPath sun, double[] given) {
    double ghi = given[0];
    double dni = given[1];
    double dhi = given[2];
    tests.moveTo(sun, length);
    note(
        row,
        QualityTest.PHYSICAL,
        physical[0]
            .tally()
            .count(tests.possibleGlobal(ghi))
            .and(physical[1].tally().count(tests.possibleDirect(dni)))
            .and(physical[2].tally().count(tests.possibleDiffuse(dhi))));
    note(
        row,
        QualityTest.RARE,
        rare[0]
            .tally()
            .count(tests.usualGlobal(ghi))
            .and(rare[1].tally().count(tests.usualDirect(dni)))
            .and(rare[2].tally().count(tests.usualDiffuse(dhi))));
    note(row, QualityTest.CLOSURE, closure.tally().count(tests.closure(ghi, dni, dhi)));
    note(row, QualityTest.DIFFUSE_RATIO, ratio.tally().count(tests.diffuseRatio(ghi, dhi)));

    boolean byDay = isByDay(sun.g0(), length);
    for (int i = 0; byDay && i < runs.length; i++) {
      readings[i] = given[i];
      if (i == 1 && Math.abs(dni) <= NO_BEAM) {
        runs[i].endRun();
        readings[i] = Double.NaN;
      } else if (!Double.isNaN(readings[i])) {
        note(row, QualityTest.STUCK, stuck[i].tally().count(QualityFlag.PASS));
      }
    }
    QualityFlag verdict = all.count(overall[flags.code(row)]);
    if (sun.g0() > 0) {
      sunUp.count(verdict);
    }
    for (int i = 0; byDay && i < runs.length; i++) {
      if (!Double.isNaN(readings[i])) {
        runs[i].add(row, readings[i], start, length);
      }
    }
    return verdict;
  }

  /** Whether a row has so much sun that its readings are more than twilight and offsets. */
  static boolean isByDay(double g0, long length) {
    return g0 >= (Millis.isShort(length) ? LEAST_G0_OF_SHORT_ROW : LEAST_G0_OF_LONG_ROW);
  }

  private void note(long row, QualityTest check, QualityFlag verdict) {
    if (verdict != QualityFlag.NOT_TESTABLE) {
      flags.add(row, check, verdict);
    }
  }

  private void overturn(long row, long start, FlagCounts tally, LateFailure late) {
    tally.overturn(QualityFlag.PASS, QualityFlag.FAIL);
    QualityFlag before = overall[flags.code(row)];
    flags.add(row, QualityTest.STUCK, QualityFlag.FAIL);
    QualityFlag after = overall[flags.code(row)];
    if (after != before) {
      all.overturn(before, after);
      sunUp.overturn(before, after);
      late.accept(start);
    }
  }

  public List<Line> lines() {
    return lines;
  }

  /** The count of the rows' overall verdicts. */
  public FlagCounts all() {
    return all;
  }

  /** As {@link #all}, of the rows with the sun up: the only ones that have indices. */
  public FlagCounts sunUp() {
    return sunUp;
  }
}
