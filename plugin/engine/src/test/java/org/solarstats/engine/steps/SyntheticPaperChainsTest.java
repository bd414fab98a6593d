package org.solarstats.engine.steps;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.toRadians;
import static java.util.stream.Collectors.joining;
import static org.solarstats.engine.steps.CommandChains.assertDrawn;
import static org.solarstats.engine.steps.CommandChains.chain;
import static org.solarstats.engine.steps.CommandChains.command;
import static org.solarstats.engine.steps.ResultCells.assertCells;
import static org.solarstats.engine.steps.ResultCells.assertCellsWithin;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.solarstats.engine.Run;
import org.solarstats.engine.table.Table;

/**
 * The five papers' chains, from synthetic station files. Each file is a chosen index times an
 * irradiance from the textbook formulas below, so a chain must find that index again. Expected
 * values are closed forms, or come from NumPy and SciPy 1.17 on the chosen indices.
 */
class SyntheticPaperChainsTest {
  private static final String EQUATOR =
      "--latitude 0 --longitude 0 --altitude 0 --time-label start";
  private static final String SPENCER = "sun --geometry spencer --solar-constant 1367";
  private static final String MIXTURE = "mixture --by air_mass_class --bins 50 --period first";
  private static final double[] AIR_MASSES = {1, 1.5, 2, 3};

  /** In March, five minutes from these minutes of the day lie in the four classes of air mass. */
  private static final int[] CLASS_MINUTES = {725, 915, 965, 1005};

  @TempDir Path folder;

  /** Eight hours of each day have these indices, which are the midpoints of bins. */
  @Test
  void bashahu() throws IOException {
    double[] january = {.15, .35, .45, .55, .55, .65, .65, .75};
    double[] february = {.15, .15, .25, .25, .35, .45, .55, .65};
    double[] kd = {.05, .15, .25, .25, .25, .15, .35, .15};
    Table station =
        read(
            EQUATOR,
            "time,ghi,dhi",
            59 * 48,
            i -> {
              Instant start = at(LocalDate.of(2021, 1, 1).plusDays(i / 48), 480 + i % 48 * 10);
              double g0 = g0(start.plusSeconds(300));
              int hour = i % 48 / 6;
              return start
                  + ","
                  + (i / 48 < 31 ? january : february)[hour] * g0
                  + ","
                  + kd[hour] * g0;
            });
    Table hours = chain(station, "aggregate --to 1h", SPENCER, "index --max-zenith 90");
    String beta = "beta --by month --method binned-moments --bins 10 --column ";
    Run.Done fit = command(beta + "kt").on(hours);
    assertCells(fit.table(), "n", 31 * 8, 28 * 8);
    assertCellsWithin(5e-4, fit.table(), "sample_mean", 0.5125, 0.35);
    assertCellsWithin(1e-6, fit.table(), "alpha", 3.4463768, 2.3041667);
    assertCellsWithin(1e-6, fit.table(), "beta", 3.2782609, 4.2791667);
    assertDrawn(fit.figures().get(0), 2);
    Table diffuse = chain(hours, beta + "kd");
    assertCellsWithin(1e-6, diffuse, "alpha", 4.0666667, 4.0666667);
    assertCellsWithin(1e-6, diffuse, "beta", 16.2666667, 16.2666667);

    Table test =
        command("gof --bins 10 --binned frequencies --resamples 0").on(hours, fit.table()).table();
    assertCells(test, "mbe", 0, 0);
    assertCellsWithin(1e-6, test, "rmse", 0.0579961, 0.0504103);
    assertCellsWithin(5e-4, test, "t_critical", 3.250, 3.250);
  }

  /** Ten of sixteen days are cloudy, and both peaks fall by 0.04 for each unit of air mass. */
  @Test
  void assuncaoClearnessAndDiffuse() throws IOException {
    double[] kt = {.27, .29, .29, .31, .31, .31, .33, .33, .35, .37, .73, .75, .75, .77, .77, .79};
    double[] kd = {.09, .13, .15, .15, .17, .19, .21, .23};
    Table five =
        fiveMinutes(
            (day, airMass) -> kt[day % 16] - 0.04 * (airMass - 1), (day, airMass) -> kd[day % 8]);
    Run.Done clearness = mixture("kt", "two-peak").on(five);
    assertCells(clearness.tables().get(3), "n", 96, 96, 96, 96);
    Table model = clearness.table();
    assertCells(model, "weight", .625, .375, .625, .375, .625, .375, .625, .375);
    assertCellsWithin(
        1e-3, model, "alpha", 83.2203, 366.8036, 75.1438, 376.7721, 67.1770, 384.1527, 51.8070,
        391.6594);
    assertCellsWithin(
        1e-3, model, "beta", 180.1350, 115.8327, 178.7205, 132.3794, 176.2180, 149.3927, 167.7141,
        184.3103);
    assertDrawn(clearness.figures().get(0), 4);
    Table diffuse = mixture("kd", "one-peak").on(five).table();
    assertCellsWithin(1e-3, diffuse, "alpha", 12.5088, 12.5088, 12.5088, 12.5088);
    assertCellsWithin(1e-3, diffuse, "beta", 63.3023, 63.3023, 63.3023, 63.3023);

    Table test =
        command("gof --period last --bins 50 --binned densities --resamples 0")
            .on(five, model)
            .table();
    assertCells(test, "n", 32, 32, 32, 32);
    assertCellsWithin(1e-5, test, "rmse", 0.407373, 0.403440, 0.399247, 0.389738);
  }

  /**
   * Five of sixteen days have a hidden sun, with a mean kb of 0.018; ten are clear, with 0.536; and
   * the mean of all is 0.35625. The weights follow from Eqs. 18 to 23.
   */
  @Test
  void assuncaoBeam() throws IOException {
    double[] kb = {.01, .01, .01, .03, .03, .25, .49, .51, .51, .53, .53, .53, .55, .55, .57, .59};
    Table five = fiveMinutes((day, airMass) -> 0.1 + kb[day % 16], (day, airMass) -> 0.1);
    Table model = chain(five, MIXTURE + " --column kb --method three-part");
    double hidden = (0.536 - 0.35625) / (2 * (0.536 - 0.018));
    for (int c = 0; c < AIR_MASSES.length; c++) {
      double ceiling = 0.82 - 0.07 * AIR_MASSES[c];
      double uniform = 1 - 0.35625 / ceiling;
      Table parts = model.take(new int[] {3 * c, 3 * c + 1, 3 * c + 2});
      assertCells(parts, "weight", hidden, uniform, 1 - hidden - uniform);
      assertCells(parts, "upper", ceiling, ceiling, ceiling);
    }
  }

  /**
   * The days are a Weibull's quantiles in a shuffled order, 10 % higher in one year and lower in
   * the other.
   */
  @Test
  void chang() throws IOException {
    Table station =
        read(
            EQUATOR,
            "date,ghi (kWh/m2)",
            730,
            i -> {
              double probability = (i % 365 * 37 % 365 + 0.5) / 365;
              double kwh = 3.5 * Math.pow(-Math.log(1 - probability), 1 / 2.5);
              return LocalDate.of(2021, 1, 1).plusDays(i) + "," + kwh * (i < 365 ? 1.1 : 0.9);
            });
    Table days = chain(station, "aggregate --to day-of-year --irradiation kWh/m2");
    Table fits =
        chain(
            days,
            "distribution --column h_kwh --family weibull,logistic,normal,lognormal --method moments --confidence none");
    assertCellsWithin(1e-6, fits.take(new int[] {0}), "shape", 2.5130695);
    assertCellsWithin(1e-6, fits.take(new int[] {0, 1}), "scale", 3.4991774, 0.7327798);
    assertCellsWithin(1e-6, fits.take(new int[] {2}), "sd", 1.3291155);
    assertCellsWithin(1e-6, fits.take(new int[] {3}), "mean_log", 1.0222093);
    assertCellsWithin(1e-6, fits.take(new int[] {3}), "sd_log", 0.5113941);
    Run.Done test =
        command("gof --binned densities --bins 20 --figure cdf --resamples 0").on(days, fits);
    assertCellsWithin(1e-6, test.table(), "ks", 0.0026635, 0.0474657, 0.0281807, 0.0717277);
    assertCellsWithin(5e-4, test.table().take(new int[] {0}), "ks_critical_05", 0.071);
    assertDrawn(test.figures().get(0), 1);
  }

  @Test
  void falayi() throws IOException {
    int[] meanDays = {17, 47, 75, 105, 135, 162, 198, 228, 258, 288, 318, 344};
    double[] kt = {.53, .56, .55, .52, .51, .46, .39, .37, .42, .49, .55, .56};
    int[] maxima = {33, 35, 35, 34, 32, 30, 28, 27, 29, 31, 33, 33};
    int[] minima = {20, 22, 23, 23, 22, 22, 21, 21, 21, 22, 22, 20};
    Table station =
        read(
            "--latitude 7 --longitude 0 --time-label start",
            "date,ghi (MJ/m2),t_max,t_min",
            730,
            i -> {
              LocalDate date = LocalDate.of(2021, 1, 1).plusDays(i);
              int m = date.getMonthValue() - 1;
              return date + "," + kt[m] * h0(7, meanDays[m]) + "," + maxima[m] + "," + minima[m];
            });
    Table months =
        chain(
            station,
            "aggregate --to month-of-year",
            "sun --geometry cooper --solar-constant 1367 --mean-day true",
            "index");
    assertCellsWithin(1e-5, months, "kt", kt);
    Run.Done maximum = command("regression --form t-max --by station").on(months);
    assertCellsWithin(1e-5, maximum.table(), "estimate", -0.2723305, 0.0241525);
    assertCellsWithin(1e-5, maximum.tables().get(1), "r", 0.9577776);
    assertCellsWithin(1e-5, maximum.tables().get(1), "rmse", 0.0185633);
    assertDrawn(maximum.figures().get(0), 1);
    Run.Done mean = command("regression --form t-mean --by station").on(months);
    assertCellsWithin(1e-5, mean.table(), "estimate", -0.4906682, 0.0369265);
    assertCellsWithin(1e-5, mean.tables().get(1), "r", 0.8745967);
  }

  /**
   * The sun is out in seven minutes of ten, at a mean level of 0.64. The chain places the sun by
   * SPA and the file by Spencer's series, whose irradiances differ by up to 0.2 %.
   */
  @Test
  void munkhammar() throws IOException {
    Table station =
        read(
            EQUATOR,
            "time,ghi,dhi",
            1200,
            i -> {
              Instant start = at(LocalDate.of(2021, 3, 18).plusDays(i / 240), 600 + i % 240);
              double clear = clearSky(start.plusSeconds(30), 3);
              double diffuse = 0.1 + 0.5 * Math.pow(i * 37 % 101 / 100.0, 2);
              double beam = i % 10 < 7 ? 0.64 + 0.1 * (i % 10 - 3) / 3 : 0;
              return start + "," + (beam + diffuse) * clear + "," + diffuse * clear;
            });
    Table minutes = chain(station, "sun --linke 3", "index --max-zenith 70");
    Run.Done fit = command("convolution --threshold 0.01").on(minutes);
    Table terms = fit.tables().get(1);
    assertCells(terms, "n", 1200);
    assertCells(terms, "sunshine_probability", 0.7);
    assertCellsWithin(0.0013, terms, "beam_level", 0.64);
    assertCellsWithin(0.001, terms, "diffuse_shape", 3.22986);
    assertCellsWithin(0.0006, terms, "diffuse_mean", 0.26733);
    assertCellsWithin(0.0015, terms, "equation_ratio", 0.26733 + 0.64 * 0.7);
    assertCellsWithin(1e-4, terms, "correlation", -0.02640);
    fit.figures().forEach(figure -> assertDrawn(figure, 1));
    Table test = command("gof --bins 50 --resamples 0").on(minutes, fit.table()).table();
    assertCellsWithin(1e-3, test, "ks", 0.05931);
  }

  private interface DailyIndex {
    double on(int day, double airMass);
  }

  /** Four springs of 32 days, each with five minutes in every class of air mass. */
  private Table fiveMinutes(DailyIndex kt, DailyIndex kd) throws IOException {
    Table station =
        read(
            EQUATOR,
            "time,ghi,dhi",
            4 * 32 * 20,
            i -> {
              int day = i / 20;
              int c = i % 20 / 5;
              Instant start =
                  at(
                      LocalDate.of(2021 + day / 32, 3, 5).plusDays(day % 32),
                      CLASS_MINUTES[c] + i % 5);
              double g0 = g0(start.plusSeconds(30));
              return start
                  + ","
                  + kt.on(day, AIR_MASSES[c]) * g0
                  + ","
                  + kd.on(day, AIR_MASSES[c]) * g0;
            });
    return chain(
        station, "aggregate --to 5min", SPENCER + " --air-mass assuncao", "index --max-zenith 75");
  }

  private static Run mixture(String column, String method) {
    return command(MIXTURE + " --air-masses 1,1.5,2,3")
        .with("column", column)
        .with("method", method);
  }

  private Table read(String options, String header, int rows, IntFunction<String> row)
      throws IOException {
    Path file = folder.resolve("synthetic.csv");
    Files.writeString(
        file, IntStream.range(0, rows).mapToObj(row).collect(joining("\n", header + "\n", "\n")));
    return command("read " + options).with("file", file).on().table();
  }

  private static Instant at(LocalDate date, int minute) {
    return date.atStartOfDay().plusMinutes(minute).toInstant(ZoneOffset.UTC);
  }

  private static double dayAngle(Instant time) {
    return 2 * PI * (time.atOffset(ZoneOffset.UTC).getDayOfYear() - 1) / 365;
  }

  /** At 0° N, 0° E, from Spencer's series (1971). */
  private static double cosZenith(Instant time) {
    double d = dayAngle(time);
    double declination =
        0.006918
            - 0.399912 * cos(d)
            + 0.070257 * sin(d)
            - 0.006758 * cos(2 * d)
            + 0.000907 * sin(2 * d)
            - 0.002697 * cos(3 * d)
            + 0.00148 * sin(3 * d);
    double equationOfTime =
        0.0000075
            + 0.001868 * cos(d)
            - 0.032077 * sin(d)
            - 0.014615 * cos(2 * d)
            - 0.040849 * sin(2 * d);
    return cos(declination)
        * cos(2 * PI * (time.getEpochSecond() % 86_400) / 86_400 - PI + equationOfTime);
  }

  /** W/m² on the horizontal, for a solar constant of 1367 W/m². */
  private static double g0(Instant time) {
    double d = dayAngle(time);
    double eccentricity =
        1.00011
            + 0.034221 * cos(d)
            + 0.00128 * sin(d)
            + 0.000719 * cos(2 * d)
            + 0.000077 * sin(2 * d);
    return 1367 * eccentricity * cosZenith(time);
  }

  /** Ineichen and Perez (2002) at sea level, for a high sun and 1361 W/m². */
  private static double clearSky(Instant time, double linke) {
    return 0.868 * g0(time) * 1361 / 1367 * Math.exp(-0.0387 * linke / cosZenith(time));
  }

  /** MJ/m² in a day, with Cooper's declination (1969). */
  private static double h0(double latitude, int day) {
    double phi = toRadians(latitude);
    double declination = toRadians(23.45) * sin(2 * PI * (284 + day) / 365);
    double sunset = Math.acos(-Math.tan(phi) * Math.tan(declination));
    return 0.0864
        / PI
        * 1367
        * (1 + 0.033 * cos(2 * PI * day / 365))
        * (cos(phi) * cos(declination) * sin(sunset) + sunset * sin(phi) * sin(declination));
  }
}
