package org.solarstats.engine.serial;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.apache.commons.rng.UniformRandomProvider;

/** How the values of a series depend on each other, and the way of resampling that keeps it. */
public final class SerialDependence {
  /** The ways of resampling. Their spellings are permanent. */
  public enum Method {
    /** Independent values. */
    NONE,
    /** A Gaussian AR(1) copula, for a series that is too short to cut up. */
    AR1,
    /** Whole days. */
    DAYS,
    /** Stretches of successive values. */
    BLOCKS;

    public String spelling() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private static final int FEWEST_DAYS = 10;
  private static final int FEWEST_FOR_BLOCKS = 500;

  /** A series' memory is the (1 + ρ)/(1 − ρ) values that are worth one independent value. */
  private static final int MEMORIES_IN_A_STRETCH = 15;

  /** More days than this are drawn several at a time, which bounds the cost of a resample. */
  private static final int MOST_BLOCKS = 1000;

  private final Method method;
  private final double effectiveSize;
  private final Resampler resampler;
  private final Resampler refitting;

  private SerialDependence(
      Method method, double effectiveSize, Resampler resampler, Resampler refitting) {
    this.method = method;
    this.effectiveSize = effectiveSize;
    this.resampler = resampler;
    this.refitting = refitting;
  }

  public static SerialDependence none(long n) {
    Resampler independent = new IndependentValues(n);
    return new SerialDependence(Method.NONE, (double) n, independent, independent);
  }

  public static SerialDependence of(TimeSeries series, UniformRandomProvider random) {
    double[] scores = series.scores();
    Chronology chronology = series.chronology();
    int n = scores.length;
    if (chronology.isSubDaily()) {
      long[] days = chronology.days();
      if (BlockBootstrap.worth(days) >= FEWEST_DAYS) {
        int together = (BlockBootstrap.startsOf(days).length - 2) / MOST_BLOCKS + 1;
        long[] labels = Arrays.stream(days).map(day -> Math.floorDiv(day, together)).toArray();
        return of(Method.DAYS, series, labels, random);
      }
    }
    if (n >= FEWEST_FOR_BLOCKS) {
      long count = stretches(n, chronology.process().lagOne(scores));
      long[] labels = LongStream.range(0, n).map(i -> i * count / n).toArray();
      return of(Method.BLOCKS, series, labels, random);
    }
    Autoregression process = chronology.process();
    double rho = process.estimate(scores, random);
    // The uncertainty of ρ is mostly that of the series' level and spread, which a refit removes.
    return new SerialDependence(
        Method.AR1,
        n / process.inflation(rho),
        copula(stream -> process.drawNear(rho, stream)),
        copula(stream -> process.draw(rho, stream)));
  }

  /** As many as leave each one far longer than the series' memory, and at least √n/2. */
  private static long stretches(int n, double correlation) {
    double rho = correlation > 0 ? correlation : 0;
    double length = MEMORIES_IN_A_STRETCH * (1 + rho) / (1 - rho);
    return (long) Math.min(Math.max(n / length, Math.sqrt(n) / 2), MOST_BLOCKS);
  }

  private static Resampler copula(Function<UniformRandomProvider, double[]> scores) {
    return edges -> scores.andThen(new CellFinder(edges)::count);
  }

  private static SerialDependence of(
      Method method, TimeSeries series, long[] labels, UniformRandomProvider random) {
    BlockBootstrap blocks = new BlockBootstrap(series.values(), series.scores(), labels, random);
    return new SerialDependence(method, measuredSize(series), blocks, blocks);
  }

  /**
   * From the standard error that the fitters' intervals rest on. The blocks would give it too, but
   * a correlation between twenty of them is so rough that it moves the result several times over.
   */
  private static double measuredSize(TimeSeries series) {
    double[] scores = series.scores();
    int n = scores.length;
    double variance = Arrays.stream(scores).map(z -> z * z).sum() / n;
    return series
        .chronology()
        .errorOfMean(scores)
        .map(error -> variance / Math.pow(error.standardError(), 2))
        .filter(size -> size < n)
        .orElse((double) n);
  }

  public Method method() {
    return method;
  }

  /** How many independent values would give the mean of the normal scores as precisely. */
  public double effectiveSize() {
    return effectiveSize;
  }

  public Resampler resampler(boolean refitted) {
    return refitted ? refitting : resampler;
  }
}
