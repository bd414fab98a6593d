package org.solarstats.engine.quality;

import java.util.Arrays;
import org.solarstats.engine.sun.Millis;

/**
 * Finds gaps that were filled by linear interpolation: runs of readings that lie on one sloping
 * line, to within the rounding of the record.
 *
 * <p>A clear morning is nearly straight too, and so is a week of clear days. Within a day, a run
 * therefore counts only if the sun's own curve would have bent it by far more than the rounding. A
 * run of days counts only if the clearness index changes along it.
 */
final class StraightLines {
  /** Five filled rows, and the measured ones at both ends. */
  private static final int LEAST_POINTS = 7;

  /** So many days are never in line by chance, however gentle the slope. */
  private static final int MANY_DAYS = 12;

  private static final double LEAST_CHANGE_OF_KT = 0.05;

  /** How many steps of rounding make a bend or a rise certain. */
  private static final double CERTAIN = 20;

  /** W/m². A smaller difference between two readings is taken as none. */
  private static final double FINEST_STEP = 0.05;

  /** W/m²: a little more than 0.1 MJ/m² in a day, and than 0.01 MJ/m² in an hour. */
  private static final double COARSEST_STEP_OF_DAYS = 1.2;

  private static final double COARSEST_STEP = 3;

  private static final double LEAST_BEND = 5;

  /** Two days of minutes. A longer run is judged by its beginning. */
  private static final int MOST_KEPT = 2880;

  private final Occurrences found = new Occurrences();

  /** The smallest difference between successive readings, which shows how they are rounded. */
  private double resolution = COARSEST_STEP;

  private boolean isShort;
  private int points;
  private long firstTime;
  private long secondTime;
  private long lastButOneTime;
  private long lastTime;
  private double first;
  private double last;
  private double[] g0s = new double[LEAST_POINTS];
  private double lastG0;
  private double sum;
  private double sumG0;
  private double highestG0;
  private double lowestSlope;
  private double highestSlope;

  /** Takes the next row, by night too. Its start and length are in milliseconds. */
  void add(double reading, double g0, long start, long length) {
    if (!Double.isFinite(reading) || Millis.isSeveralDays(length)) {
      endRun();
      return;
    }
    isShort = Millis.isShort(length);
    if (points > 0 && Math.abs(reading - last) > 1e-6) {
      resolution = Math.min(resolution, Math.abs(reading - last));
    }
    if (points == 0 || start <= lastTime) {
      endRun();
      begin(reading, g0, start);
    } else if (!extend(reading, g0, start)) {
      endRun();
      begin(last, lastG0, lastTime);
      var unused = extend(reading, g0, start);
    }
  }

  /** The rows between the ends of each line. */
  Occurrences finish() {
    endRun();
    return found;
  }

  private double rounding() {
    return Math.max(
        FINEST_STEP, isShort ? resolution : Math.min(resolution, COARSEST_STEP_OF_DAYS));
  }

  private void begin(double reading, double g0, long start) {
    points = 1;
    firstTime = lastTime = start;
    first = last = sum = reading;
    g0s[0] = lastG0 = sumG0 = highestG0 = g0;
    lowestSlope = Double.NEGATIVE_INFINITY;
    highestSlope = Double.POSITIVE_INFINITY;
  }

  /** Adds a reading if some line from the first one still passes close to them all. */
  private boolean extend(double reading, double g0, long start) {
    double perTime = 1.0 / (start - firstTime);
    double low = Math.max(lowestSlope, (reading - first - rounding()) * perTime);
    double high = Math.min(highestSlope, (reading - first + rounding()) * perTime);
    if (low > high) {
      return false;
    }
    lowestSlope = low;
    highestSlope = high;
    if (points < MOST_KEPT) {
      g0s = points < g0s.length ? g0s : Arrays.copyOf(g0s, 2 * points);
      g0s[points] = g0;
    }
    secondTime = ++points == 2 ? start : secondTime;
    lastButOneTime = lastTime;
    lastTime = start;
    last = reading;
    lastG0 = g0;
    sum += reading;
    sumG0 += g0;
    highestG0 = Math.max(highestG0, g0);
    return true;
  }

  private void endRun() {
    double rise = Math.abs(last - first);
    if (points >= LEAST_POINTS
        && rise > 3 * rounding()
        && RowChecks.isByDay(highestG0, isShort ? 0 : Millis.DAY)
        && (isShort ? ignoresTheSun() : changesClearness(rise))) {
      found.add(points - 2, secondTime, lastButOneTime);
    }
    points = 0;
  }

  private boolean ignoresTheSun() {
    double bend = 0;
    for (int i = 1; i < Math.min(points, MOST_KEPT); i++) {
      bend = Math.max(bend, Math.abs(g0s[i] - g0s[0] - (lastG0 - g0s[0]) * i / (points - 1)));
    }
    return bend * Math.min(1, sum / sumG0) >= Math.max(LEAST_BEND, CERTAIN * rounding());
  }

  private boolean changesClearness(double rise) {
    return Math.abs(last / lastG0 - first / g0s[0]) >= LEAST_CHANGE_OF_KT
        && (points >= MANY_DAYS || rise >= CERTAIN * rounding());
  }
}
