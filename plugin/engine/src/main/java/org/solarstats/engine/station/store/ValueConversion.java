package org.solarstats.engine.station.store;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.solarstats.engine.station.quantity.MeasuredQuantity;
import org.solarstats.engine.station.quantity.RadiationUnit;
import org.solarstats.engine.station.quantity.UnitConversion;
import org.solarstats.engine.sun.Ephemeris;
import org.solarstats.engine.sun.Millis;
import org.solarstats.engine.sun.Site;
import org.solarstats.engine.sun.SunPath;

/** The conversions that need a row's interval or site, during one pass over the station table. */
final class ValueConversion {
  /** For each row of a block, its start in milliseconds, its length in seconds, and its site. */
  record Intervals(long[] starts, double[] seconds, double[] latitudes, double[] longitudes) {}

  private record Channel(String station, MeasuredQuantity quantity) {}

  private final double scale;
  private final Map<Channel, RunningTotal> totals = new HashMap<>();
  private @Nullable SunPath sun;

  ValueConversion(double scale) {
    this.scale = scale;
  }

  boolean changes(MeasuredQuantity quantity, StationSeries series) {
    RadiationUnit unit = series.units.get(quantity);
    if (unit != null) {
      return unit != RadiationUnit.W || scale != 1;
    }
    UnitConversion other = series.scales.get(quantity);
    return other != null
        && (other.isRate()
            || other.isShareOfDaylight()
            || isInferred(quantity, series)
            || series.totals.contains(quantity)
            || series.accumulated.contains(quantity));
  }

  /** Converts these rows in place. */
  void apply(
      MeasuredQuantity quantity,
      StationSeries series,
      Intervals rows,
      double[] values,
      int from,
      int to) {
    double[] seconds = rows.seconds();
    if (series.accumulated.contains(quantity)) {
      RunningTotal total =
          totals.computeIfAbsent(
              new Channel(series.station.name, quantity), any -> new RunningTotal());
      for (int row = from; row < to; row++) {
        values[row] =
            total.increase(values[row], rows.starts()[row], Math.round(1000 * seconds[row]));
      }
    }
    RadiationUnit unit = series.units.get(quantity);
    UnitConversion other = series.scales.getOrDefault(quantity, UnitConversion.AS_GIVEN);
    boolean inferred = isInferred(quantity, series);
    boolean total = series.totals.contains(quantity);
    for (int row = from; row < to; row++) {
      if (unit != null) {
        values[row] = unit.irradiance(scale * values[row], seconds[row]);
      } else if (inferred) {
        values[row] = other.convert(values[row]);
      } else if (total) {
        values[row] /= Math.rint(seconds[row] / 86_400);
      } else if (other.isRate()) {
        values[row] *= seconds[row] == 0 ? Double.NaN : Math.min(1, seconds[row] / 86_400);
      } else if (other.isShareOfDaylight()) {
        values[row] *= possibleHours(rows, row);
      }
    }
  }

  /** Whether the unit was found only from all the values, so that they are still as written. */
  private static boolean isInferred(MeasuredQuantity quantity, StationSeries series) {
    return series.assumedUnits.contains(quantity)
        && (quantity == MeasuredQuantity.CLOUD || quantity == MeasuredQuantity.HUMIDITY);
  }

  /** The day length, or the length of a row that is shorter than a day. */
  private double possibleHours(Intervals rows, int row) {
    long length = Math.round(1000 * rows.seconds()[row]);
    if (length == 0 || Double.isNaN(rows.latitudes()[row] + rows.longitudes()[row])) {
      return Double.NaN;
    } else if (!Millis.isDaily(length)) {
      return (double) length / Millis.HOUR;
    }
    Site site = new Site(rows.latitudes()[row], rows.longitudes()[row], 0);
    if (sun == null || !sun.site().equals(site)) {
      sun = new SunPath(Ephemeris.standard(), site);
    }
    return sun.dayLength(rows.starts()[row], length);
  }
}
