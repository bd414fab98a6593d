import static java.lang.StrictMath.asin;
import static java.lang.StrictMath.atan2;
import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.pow;
import static java.lang.StrictMath.sin;
import static java.lang.StrictMath.sqrt;
import static java.lang.StrictMath.toDegrees;
import static java.lang.StrictMath.toRadians;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Random;
import java.util.zip.GZIPOutputStream;

/**
 * Writes the record of a station that does not exist. Its constants were chosen to look plausible
 * and were fitted to nothing. Usage: {@code java SyntheticStation.java FILE.csv.gz [YEARS MINUTES]}
 */
public final class SyntheticStation {
  private static final String SITE = "Synthetic station,35,15,200,";
  private static final double LATITUDE = toRadians(35);
  private static final double LONGITUDE = toRadians(15);
  private static final ZoneOffset ZONE = ZoneOffset.ofHours(1);
  private static final LocalDate FIRST_DAY = LocalDate.of(2023, 1, 1);

  /** The first of two days on which the logger recorded nothing. */
  private static final LocalDate OUTAGE = LocalDate.of(2023, 10, 9);

  private final Random random = new Random(1);
  private final int minutes;

  // Standard normal series that remember their past: three from day to day, two within the day.
  private double weather;
  private double haze;
  private double warmth;
  private double clouds;
  private double brightness;

  /** Degrees above the season's mean, which follows the sun with a lag. */
  private double heating;

  private SyntheticStation(int minutes) {
    this.minutes = minutes;
  }

  public static void main(String[] args) throws IOException {
    int years = args.length > 1 ? Integer.parseInt(args[1]) : 1;
    SyntheticStation station =
        new SyntheticStation(args.length > 2 ? Integer.parseInt(args[2]) : 10);
    try (Writer out =
        new OutputStreamWriter(
            new GZIPOutputStream(Files.newOutputStream(Path.of(args[0]))),
            StandardCharsets.UTF_8)) {
      out.write("station,latitude,longitude,altitude,time,interval_s,ghi,dni,dhi,t_mean\n");
      for (LocalDate day : FIRST_DAY.datesUntil(FIRST_DAY.plusYears(years)).toList()) {
        out.write(station.rowsOf(day));
      }
    }
  }

  private String rowsOf(LocalDate day) {
    weather = next(weather, 0.4);
    haze = next(haze, 0.6);
    warmth = next(warmth, 0.7);
    boolean lost = day.equals(OUTAGE) || day.equals(OUTAGE.plusDays(1));
    StringBuilder rows = new StringBuilder();
    for (int minute = 0; minute < 1440; minute += minutes) {
      OffsetDateTime start = day.atStartOfDay().plusMinutes(minute).atOffset(ZONE);
      String values = values(start);
      rows.append(SITE).append(DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(start));
      rows.append(',').append(60 * minutes).append(',').append(lost ? ",,," : values).append('\n');
    }
    return rows.toString();
  }

  /** The cells ghi, dni, dhi (W/m2) and t_mean (Celsius) of one interval. */
  private String values(OffsetDateTime start) {
    clouds = next(clouds, exp(-minutes / 70.0));
    brightness = next(brightness, exp(-minutes / 25.0));
    double summer = -cos(2 * Math.PI * (start.getDayOfYear() - 20) / 365);
    double clearness = 0.3 + 0.4 * summer + 0.75 * weather + 0.66 * clouds;
    // The sun is mostly either out or hidden, which gives the clearness index its two peaks.
    double sunny = 1 / (1 + exp(-clearness / 0.13));
    double underCloud = 0.42 * exp(0.6 * Math.min(0, clearness) + 0.2 * brightness);

    Sun sun = Sun.at(start.toEpochSecond() + 30L * minutes);
    double dni = 0;
    double dhi = 0;
    if (sun.cosZenith() > 0) {
      double depth = 0.33 * exp(0.16 * haze + 0.05 * brightness + 0.08 * summer);
      double transmitted = exp(-depth * pow(sun.airMass(), 0.68));
      double fromSky = 0.26 * (1 - transmitted) + 0.09 * exp(-Math.abs(clearness) / 0.5);
      double kd =
          sunny * fromSky + (1 - sunny) * Math.min(0.7, underCloud) * pow(sun.airMass(), -0.15);
      dni = sunny * transmitted * sun.normal();
      dhi = kd * sun.normal() * sun.cosZenith();
    }
    double ghi = dni * sun.cosZenith() + dhi;
    heating += (0.02 * ghi + 1.5 * warmth - 3 * sunny - heating) * (1 - exp(-minutes / 200.0));
    double temperature = Math.round(2 * (14 + 7 * summer + heating)) / 2.0;
    return Math.round(ghi) + "," + Math.round(dni) + "," + Math.round(dhi) + "," + temperature;
  }

  private double next(double last, double correlation) {
    return correlation * last + sqrt(1 - correlation * correlation) * random.nextGaussian();
  }

  /**
   * The Astronomical Almanac's approximate position of the sun (Michalsky 1988), so that the
   * example does not depend on the code that it is an example for.
   *
   * @param normal extraterrestrial irradiance facing the sun, W/m2
   */
  private record Sun(double cosZenith, double normal) {
    static Sun at(long epochSecond) {
      double days = epochSecond / 86400.0 - 10957.5; // since noon of 1 January 2000
      double anomaly = toRadians(357.528 + 0.9856003 * days);
      double ecliptic =
          toRadians(280.460 + 0.9856474 * days + 1.915 * sin(anomaly) + 0.020 * sin(2 * anomaly));
      double obliquity = toRadians(23.439 - 4e-7 * days);
      double ascension = atan2(cos(obliquity) * sin(ecliptic), cos(ecliptic));
      double declination = asin(sin(obliquity) * sin(ecliptic));
      double hourAngle = toRadians(280.46061837 + 360.98564736629 * days) + LONGITUDE - ascension;
      double distance = 1.00014 - 0.01671 * cos(anomaly) - 0.00014 * cos(2 * anomaly);
      return new Sun(
          sin(LATITUDE) * sin(declination) + cos(LATITUDE) * cos(declination) * cos(hourAngle),
          1361 / (distance * distance));
    }

    /** Kasten and Young (1989). */
    double airMass() {
      return 1 / (cosZenith + 0.50572 * pow(6.07995 + toDegrees(asin(cosZenith)), -1.6364));
    }
  }
}
