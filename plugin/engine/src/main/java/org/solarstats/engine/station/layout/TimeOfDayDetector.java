package org.solarstats.engine.station.layout;

import java.util.Arrays;
import java.util.List;
import org.solarstats.engine.station.time.ClockRange;
import org.solarstats.engine.station.time.TimeColumns.Part;

/** Tells how a column writes the time of day: as 15:30, 1530, 15.30, 15.5, 930 minutes or 0.646. */
final class TimeOfDayDetector {
  private TimeOfDayDetector() {}

  static Part partOf(ColumnSample column, ColumnName heading) {
    List<String> texts = column.texts();
    if (!column.holdsNumbers()) {
      return ClockRange.commonLength(texts).isPresent() ? Part.CLOCK_RANGE : Part.CLOCK;
    }
    double[] values = column.numbers();
    if (Arrays.stream(values).allMatch(value -> value % 1 == 0)) {
      // A count of minutes or seconds passes through 60 to 99, which no clock shows.
      if (Arrays.stream(values).filter(value -> value % 100 >= 60).count() > values.length / 10) {
        return column.max() <= 1440 && !heading.name().contains("sec") ? Part.MINUTE : Part.SECOND;
      } else if (texts.stream().anyMatch(text -> text.matches("\\d{5,6}"))) {
        return Part.CLOCK;
      }
      boolean hhmm = column.max() > 24 || texts.stream().anyMatch(text -> text.matches("\\d{3,4}"));
      return hhmm || heading.name().contains("hhmm") ? Part.HHMM : Part.HOUR;
    } else if (column.max() <= 1 && !heading.is(TimeColumnNames.HOUR)) {
      return Part.SHARE_OF_DAY;
    }
    int[] hundredths = Arrays.stream(values).mapToInt(v -> (int) Math.rint(v % 1 * 100)).toArray();
    boolean minutes =
        texts.stream().allMatch(text -> text.matches("\\d+([.,]\\d\\d?)?"))
            && Arrays.stream(hundredths).allMatch(part -> part < 60)
            && Arrays.stream(hundredths).anyMatch(part -> part % 25 != 0);
    return minutes ? Part.HOUR_POINT_MINUTE : Part.HOUR;
  }
}
