package org.solarstats.engine.steps.quality;

import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.solarstats.engine.quality.ClockCheck;
import org.solarstats.engine.quality.NightFraction;
import org.solarstats.engine.station.time.TimeSettings;
import org.solarstats.engine.sun.Millis;
import org.solarstats.engine.table.NumberColumn;

/**
 * Puts the radiation's lag behind the sun in words, with the mistakes that would cause it.
 *
 * @param offset the table's lowest offset from UTC, which is its standard time's, in seconds
 * @param changesOffset whether the table's clock keeps summer time
 * @param length of the rows, in milliseconds
 */
record ClockAdvice(
    double longitude, int offset, boolean changesOffset, long length, NightFraction darkShare) {
  static final String CHECK = "clock";

  /** Minutes by which a measured lag may miss the one that its cause would give. */
  private static final double MATCH = 15;

  /** A mistake, and the lag in minutes that it would give. */
  private record Cause(double minutes, String question) {}

  Diagnosis of(ClockCheck.Finding finding) {
    if (finding instanceof ClockCheck.Sound sound) {
      return Diagnosis.ok(
          CHECK,
          sound.minutes(),
          "The radiation keeps time with the sun. A clock or longitude that is off by much more than %s would have shown."
              .formatted(duration(sound.tolerance())));
    } else if (finding instanceof ClockCheck.Shifted shifted) {
      return Diagnosis.suspect(
          CHECK,
          shifted.minutes(),
          dark() + "The radiation comes " + lag(shifted.minutes()) + ". " + mend(shifted));
    } else if (finding instanceof ClockCheck.Seasonal seasonal) {
      return seasonal(seasonal);
    } else if (finding instanceof ClockCheck.Stretch stretch) {
      return stretch(stretch);
    } else if (darkShare.isAlarming()) {
      return Diagnosis.suspect(
          CHECK,
          Double.NaN,
          dark() + "Check the time zone, and the signs of the latitude and the longitude.");
    }
    return Diagnosis.untestable(
        CHECK,
        Millis.isShort(length)
            ? "The readings show too little of the course of a day to test the clock and longitude."
            : "Rows of over 3 hours cannot show a wrong clock or longitude.");
  }

  private String dark() {
    return darkShare.share() < 0.01 ? "" : darkShare.sentence() + " ";
  }

  private String mend(ClockCheck.Shifted shifted) {
    double minutes = shifted.minutes();
    List<Cause> causes = new ArrayList<>();
    causes.add(
        new Cause(
            8 * longitude,
            "Is the longitude %s rather than %s?"
                .formatted(degrees(-longitude), degrees(longitude))));
    double row = (double) length / Millis.MINUTE;
    String label =
        "Do the stamps mark the %s of their intervals rather than the %s? See "
            + TimeSettings.LABEL
            + ".";
    if (row >= 20) {
      causes.add(new Cause(row, label.formatted("end", "start")));
      causes.add(new Cause(-row, label.formatted("start", "end")));
      causes.add(new Cause(row / 2, label.formatted("middle", "start")));
      causes.add(new Cause(-row / 2, label.formatted("middle", "end")));
    } else if (length == 0) {
      causes.add(
          new Cause(
              30,
              "Are the rows means stamped at their end, and no instants? See "
                  + TimeSettings.LABEL
                  + "."));
      causes.add(
          new Cause(
              -30,
              "Are the rows means stamped at their start, and no instants? See "
                  + TimeSettings.LABEL
                  + "."));
    }
    double slack = Math.max(MATCH, shifted.tolerance() / 2);
    List<String> questions =
        new ArrayList<>(
            causes.stream()
                .filter(cause -> Math.abs(ClockCheck.apart(minutes, cause.minutes())) <= slack)
                .sorted(
                    Comparator.comparingDouble(
                        cause -> Math.abs(ClockCheck.apart(minutes, cause.minutes()))))
                .map(Cause::question)
                .toList());
    questions.add(zone(minutes, slack));
    String first = questions.remove(0);
    return questions.stream()
            .map(q -> " Or " + Character.toLowerCase(q.charAt(0)) + q.substring(1))
            .reduce(first, String::concat)
        + " Correct it where the file is read; there 'Time shift (minutes)' (--time-shift) also moves stamps that carry their own offset.";
  }

  /** A clock that is ahead of the one assumed makes the radiation late. */
  private String zone(double minutes, double slack) {
    double meant = ClockCheck.apart(offset / 60.0 + minutes, 0);
    double step = Math.abs(Math.IEEEremainder(meant, 60)) <= slack ? 60 : 30;
    int seconds = (int) (60 * step * Math.round(meant / step));
    return "Is the clock on %s rather than %s? See %s."
        .formatted(zoneName(seconds), zoneName(offset), TimeSettings.ZONE);
  }

  private Diagnosis seasonal(ClockCheck.Seasonal seasonal) {
    double step = ClockCheck.apart(seasonal.summer(), seasonal.winter());
    String cause =
        "The radiation comes an hour %s in summer than in winter. "
            .formatted(step > 0 ? "later" : "earlier");
    String mend;
    if (step > 0) {
      mend =
          "The clock seems to keep summer time. Where the file is read, set %s to its region, such as Europe/Amsterdam."
              .formatted(TimeSettings.ZONE);
    } else if (changesOffset) {
      mend =
          "The logger seems to keep no summer time. Where the file is read, set %s to %s."
              .formatted(TimeSettings.ZONE, zoneName(offset));
    } else {
      mend =
          "Was summer time taken off a clock that keeps none? Then read the logger's own file, with %s set to its offset."
              .formatted(TimeSettings.ZONE);
    }
    String besides =
        Math.abs(seasonal.winter()) > 20
            ? " Even in winter it comes " + lag(seasonal.winter()) + "."
            : "";
    return Diagnosis.suspect(CHECK, seasonal.summer(), dark() + cause + mend + besides);
  }

  private Diagnosis stretch(ClockCheck.Stretch stretch) {
    String when =
        stretch.from().equals(stretch.to())
            ? "In " + stretch.from()
            : "From " + stretch.from() + " to " + stretch.to();
    return Diagnosis.suspect(
        CHECK,
        stretch.minutes(),
        "%s the radiation comes %s, while other months keep time; %s %s out in all. Was the clock reset, or put on summer time? Read those months apart, with their own %s."
            .formatted(
                when,
                lag(stretch.minutes()),
                stretch.months(),
                stretch.months() == 1 ? "month is" : "months are",
                TimeSettings.ZONE));
  }

  private static String lag(double minutes) {
    return "about "
        + duration(Math.abs(minutes))
        + (minutes > 0 ? " later" : " earlier")
        + " than the sun";
  }

  private static String duration(double minutes) {
    long rounded = 5 * Math.round(minutes / 5);
    return rounded < 60
        ? rounded + " min"
        : rounded / 60 + " h" + (rounded % 60 == 0 ? "" : " " + rounded % 60 + " min");
  }

  private static String zoneName(int seconds) {
    return seconds == 0 ? "UTC" : ZoneOffset.ofTotalSeconds(seconds).getId();
  }

  static String degrees(double angle) {
    return NumberColumn.format(Math.rint(angle * 1e6) / 1e6);
  }
}
