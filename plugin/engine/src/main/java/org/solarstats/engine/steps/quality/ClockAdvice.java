package org.solarstats.engine.steps.quality;

import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.solarstats.engine.quality.ClockCheck;
import org.solarstats.engine.quality.NightFraction;
import org.solarstats.engine.station.layout.ReaderSettings;
import org.solarstats.engine.station.time.TimeSettings;
import org.solarstats.engine.sun.Millis;
import org.solarstats.engine.sun.Site;
import org.solarstats.engine.table.NumberColumn;

/**
 * Puts the radiation's lag behind the sun in words, with the mistakes that would cause it.
 *
 * @param maySwap whether latitude and longitude could have been swapped
 * @param offset the table's lowest offset from UTC, which is its standard time's, in seconds
 * @param changesOffset whether the table's clock keeps summer time
 * @param length of the rows, in milliseconds
 */
record ClockAdvice(
    Site site,
    boolean maySwap,
    int offset,
    boolean changesOffset,
    long length,
    NightFraction darkShare) {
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
          ("The radiation agrees with the position of the sun. A time shift of much more"
                  + " than %s, caused by a wrong clock or longitude, would have been detected.")
              .formatted(duration(sound.tolerance())));
    } else if (finding instanceof ClockCheck.Shifted shifted) {
      return Diagnosis.suspect(
          CHECK,
          shifted.minutes(),
          dark() + "The radiation is recorded " + lag(shifted.minutes()) + ". " + advice(shifted));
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
            ? "The readings cover too little of the day to check the clock and the longitude."
            : "The clock and the longitude cannot be checked, because the rows are longer "
                + "than 3 hours.");
  }

  private String dark() {
    return darkShare.share() < 0.01 ? "" : darkShare.sentence() + " ";
  }

  private String advice(ClockCheck.Shifted shifted) {
    double minutes = shifted.minutes();
    double longitude = site.longitude();
    List<Cause> causes = new ArrayList<>();
    causes.add(
        new Cause(
            8 * longitude,
            "Is the longitude %s rather than %s?"
                .formatted(degrees(-longitude), degrees(longitude))));
    if (maySwap) {
      causes.add(new Cause(4 * (longitude - site.latitude()), swapQuestion(site)));
    }
    double row = (double) length / Millis.MINUTE;
    String label =
        "Do the timestamps mark the %s of their intervals rather than the %s? See "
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
              "Are the values means whose timestamps mark the end of the interval, rather "
                  + "than instantaneous readings? See "
                  + TimeSettings.LABEL
                  + "."));
      causes.add(
          new Cause(
              -30,
              "Are the values means whose timestamps mark the start of the interval, rather"
                  + " than instantaneous readings? See "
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
        + " Correct this in the Station Data Reader. There, "
        + ReaderSettings.TIME_SHIFT
        + " also moves timestamps that have their own offset from UTC.";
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
        "The radiation is recorded one hour %s in summer than in winter. "
            .formatted(step > 0 ? "later" : "earlier");
    String advice;
    if (step > 0) {
      advice =
          ("The clock seems to follow daylight saving time. In the Station Data Reader,"
                  + " set %s to the station's region, such as Europe/Amsterdam.")
              .formatted(TimeSettings.ZONE);
    } else if (changesOffset) {
      advice =
          "The logger does not seem to follow daylight saving time. In the Station Data Reader, set %s."
              .formatted(TimeSettings.ZONE.to(zoneName(offset)));
    } else {
      advice =
          ("Were the timestamps corrected for daylight saving time, although the logger "
                  + "does not follow it? If so, read the logger's original file and set %s to its"
                  + " offset from UTC.")
              .formatted(TimeSettings.ZONE);
    }
    String besides =
        Math.abs(seasonal.winter()) > 20
            ? " Even in winter, it is recorded " + lag(seasonal.winter()) + "."
            : "";
    return Diagnosis.suspect(CHECK, seasonal.summer(), dark() + cause + advice + besides);
  }

  private Diagnosis stretch(ClockCheck.Stretch stretch) {
    String when =
        stretch.from().equals(stretch.to())
            ? "In " + stretch.from()
            : "From " + stretch.from() + " to " + stretch.to();
    return Diagnosis.suspect(
        CHECK,
        stretch.minutes(),
        ("%s, the radiation is recorded %s, while other months have no time shift. In "
                + "total, %s %s shifted. Was the clock reset, or changed to daylight saving "
                + "time? Read those months separately, with their own %s.")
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
        + " than the position of the sun implies";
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

  static String swapQuestion(Site site) {
    return "Are latitude and longitude swapped, so that the latitude is %s and the longitude %s?"
        .formatted(degrees(site.longitude()), degrees(site.latitude()));
  }

  static String degrees(double angle) {
    return NumberColumn.format(Math.rint(angle * 1e6) / 1e6);
  }
}
