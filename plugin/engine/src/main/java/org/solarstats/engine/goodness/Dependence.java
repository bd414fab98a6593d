package org.solarstats.engine.goodness;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.LongStream;
import org.apache.commons.rng.UniformRandomProvider;

/** How the values of a series depend on each other, and the way of resampling that keeps it. */
public final class Dependence {
  /** The ways of resampling. Their spellings are permanent. */
  public enum Method {
    /** Independent values. */
    NONE,
    /** A Gaussian AR(1) copula, for a series that is too short to cut up. */
    AR1,
    /** Whole days. */
    DAYS,
    /** Stretches of about 2√n successive values. */
    BLOCKS;

    public String spelling() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private static final int FEWEST_DAYS = 10;
  private static final int FEWEST_FOR_BLOCKS = 500;

  /** More days than this are drawn several at a time, which bounds the cost of a resample. */
  private static final int MOST_BLOCKS = 1000;

  private final Method method;
  private final double effectiveSize;
  private final Resampler resampler;

  private Dependence(Method method, double effectiveSize, Resampler resampler) {
    this.method = method;
    this.effectiveSize = effectiveSize;
    this.resampler = resampler;
  }

  static Dependence none(long n) {
    return new Dependence(Method.NONE, (double) n, new IndependentValues(n));
  }

  static Dependence of(Series series, UniformRandomProvider random) {
    double[] scores = series.scores();
    Chronology chronology = series.chronology();
    int n = scores.length;
    if (chronology.isSubDaily()) {
      long[] days = chronology.days();
      if (Blocks.worth(days) >= FEWEST_DAYS) {
        int together = (Blocks.startsOf(days).length - 2) / MOST_BLOCKS + 1;
        long[] labels = Arrays.stream(days).map(day -> Math.floorDiv(day, together)).toArray();
        return of(Method.DAYS, new Blocks(series.values(), scores, labels, random));
      }
    }
    if (n >= FEWEST_FOR_BLOCKS) {
      long count = Math.min((long) Math.sqrt(n) / 2, MOST_BLOCKS);
      long[] labels = LongStream.range(0, n).map(i -> i * count / n).toArray();
      return of(Method.BLOCKS, new Blocks(series.values(), scores, labels, random));
    }
    Autoregression process = chronology.process();
    double rho = process.estimate(scores, random);
    Resampler copula =
        edges -> {
          CellFinder cells = new CellFinder(edges);
          return stream -> cells.count(process.drawNear(rho, stream));
        };
    return new Dependence(Method.AR1, n / process.inflation(rho), copula);
  }

  private static Dependence of(Method method, Blocks blocks) {
    return new Dependence(method, blocks.effectiveSize(), blocks);
  }

  public Method method() {
    return method;
  }

  /** How many independent values would give the mean of the normal scores as precisely. */
  public double effectiveSize() {
    return effectiveSize;
  }

  Resampler resampler() {
    return resampler;
  }
}
