package org.solarstats.benchmarks.study;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.solarstats.engine.distribution.Normal;

/**
 * A source of dependent probabilities for {@link GoodnessCalibration}, each uniform from 0 to 1. It
 * shares no code with the resampling that the study judges.
 */
record Weather(String name, boolean timed, Function<UniformRandomProvider, Drawn> source) {
  record Drawn(double[] probabilities, long[] millis) {}

  private static final long HOUR = 3_600_000;
  private static final int HOURS_OF_LIGHT = 12;

  /** An AR(1) series without times. */
  static Weather rows(int n, double rho) {
    return new Weather(
        n + " rows, ρ = " + rho,
        false,
        random ->
            new Drawn(
                DoubleStream.of(ar1(n, rho, random)).map(Normal.STANDARD::cdf).toArray(),
                new long[0]));
  }

  /**
   * An hourly AR(1) series whose nights are missing, plus a level for each day that has this share
   * of the variance and is an AR(1) series of its own.
   */
  static Weather daytimeHours(int days, double rho, double dayShare, double dayRho) {
    int[] hours =
        IntStream.range(0, 24 * days).filter(hour -> hour % 24 < HOURS_OF_LIGHT).toArray();
    return new Weather(
        days + " days of hours, ρ = " + rho + (dayShare > 0 ? ", day levels" : ""),
        true,
        random -> {
          double[] hourly = ar1(24 * days, rho, random);
          double[] daily = ar1(days, dayRho, random);
          return new Drawn(
              IntStream.of(hours)
                  .mapToDouble(
                      h ->
                          Math.sqrt(dayShare) * daily[h / 24] + Math.sqrt(1 - dayShare) * hourly[h])
                  .map(Normal.STANDARD::cdf)
                  .toArray(),
              // Daylight spans midnight UTC, as it does in East Asia.
              IntStream.of(hours).mapToLong(h -> (h + 20) * HOUR).toArray());
        });
  }

  /**
   * Days drawn at random from a station's record, each value replaced by its rank in the whole
   * record. The distribution is then known exactly, and the dependence within a day is real.
   */
  static Weather measuredDays(Path file, int days) {
    record Row(long millis, double kt) {}
    List<Row> rows;
    try (CsvReader<NamedCsvRecord> reader = CsvReader.builder().ofNamedCsvRecord(file)) {
      rows =
          reader.stream()
              .filter(row -> !row.getField("kt").isEmpty())
              .map(
                  row ->
                      new Row(
                          OffsetDateTime.parse(row.getField("time")).toInstant().toEpochMilli(),
                          Double.parseDouble(row.getField("kt"))))
              .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    List<Integer> order =
        IntStream.range(0, rows.size())
            .boxed()
            .sorted(Comparator.comparingDouble(i -> rows.get(i).kt()))
            .toList();
    int[] ranks = new int[rows.size()];
    IntStream.range(0, ranks.length).forEach(rank -> ranks[order.get(rank)] = rank);
    List<Integer> mornings = new ArrayList<>();
    for (int i = 0; i <= rows.size(); i++) {
      if (i == 0
          || i == rows.size()
          || Math.abs(rows.get(i).millis() - rows.get(i - 1).millis()) > 8 * HOUR) {
        mornings.add(i);
      }
    }
    return new Weather(
        days + " days of " + file.getFileName(),
        true,
        random -> {
          DoubleStream.Builder probabilities = DoubleStream.builder();
          LongStream.Builder millis = LongStream.builder();
          for (int day = 0; day < days; day++) {
            int picked = random.nextInt(mornings.size() - 1);
            for (int i = mornings.get(picked); i < mornings.get(picked + 1); i++) {
              probabilities.add((ranks[i] + random.nextDouble()) / ranks.length);
              millis.add(
                  day * 24L * HOUR
                      + rows.get(i).millis()
                      - rows.get(mornings.get(picked)).millis());
            }
          }
          return new Drawn(probabilities.build().toArray(), millis.build().toArray());
        });
  }

  Weather withoutTimes() {
    return new Weather(name + ", no time column", false, source);
  }

  private static double[] ar1(int n, double rho, UniformRandomProvider random) {
    ZigguratSampler.NormalizedGaussian normal = ZigguratSampler.NormalizedGaussian.of(random);
    double[] z = new double[n];
    for (int i = 0; i < n; i++) {
      z[i] = i == 0 ? normal.sample() : rho * z[i - 1] + Math.sqrt(1 - rho * rho) * normal.sample();
    }
    return z;
  }
}
