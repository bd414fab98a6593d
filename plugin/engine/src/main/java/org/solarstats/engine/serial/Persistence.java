package org.solarstats.engine.serial;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * The persistence of a series' normal scores, as the sum of a level for each day and an AR(1)
 * series within the day. Goodness-of-Fit measures it, and the Model Sampler reproduces it.
 *
 * @param correlation of neighbouring rows, both parts together
 * @param dayShare the days' levels' share of the variance; NaN unless a day has several rows
 * @param dayCorrelation of the levels of successive days
 */
public record Persistence(double correlation, double dayShare, double dayCorrelation) {
  public static final Persistence UNKNOWN = new Persistence(Double.NaN, Double.NaN, Double.NaN);

  private static final int FEWEST_DAYS = 10;
  private static final double LARGEST = 0.99;

  /** In standard errors, the lag-1 correlation that independent values do not reach. */
  private static final double EVIDENT = 4;

  /** Whether n independent values would next to never show this lag-1 correlation. */
  public static boolean isEvident(double correlation, double n) {
    return correlation * Math.sqrt(n) > EVIDENT;
  }

  /** How many independent values n values of an AR(1) series are worth, for their mean. */
  public static double worth(double correlation, double n) {
    return correlation > 0 ? n * (1 - correlation) / (1 + correlation) : n;
  }

  /** By moments, so that a sampled series has the same variance of daily and monthly means. */
  public static Persistence of(TimeSeries series) {
    double[] scores = series.scores();
    Autoregression process = series.chronology().process();
    double correlation = process.lagOne(scores);
    long[] days = series.chronology().days();
    int[] starts = BlockBootstrap.startsOf(days);
    if (starts.length <= FEWEST_DAYS || !(correlation < 1)) {
      return new Persistence(correlation, Double.NaN, Double.NaN);
    }
    double variance = Arrays.stream(scores).map(z -> z * z).sum() / scores.length;
    // Sums of products, and numbers, of the pairs within a day and in successive days.
    double within = -variance * scores.length;
    double pairsWithin = -scores.length;
    double across = 0;
    double pairsAcross = 0;
    double sumBefore = 0;
    for (int day = 0; day + 1 < starts.length; day++) {
      double sum = Arrays.stream(scores, starts[day], starts[day + 1]).sum();
      double size = starts[day + 1] - starts[day];
      within += sum * sum;
      pairsWithin += size * size;
      if (day > 0 && days[starts[day]] == days[starts[day - 1]] + 1) {
        across += sum * sumBefore;
        pairsAcross += size * (starts[day] - starts[day - 1]);
      }
      sumBefore = sum;
    }
    double share =
        dayShare(
            process, correlation, within / pairsWithin / variance, pairsWithin / scores.length);
    double lasting = share > 0 ? across / pairsAcross / variance / share : 0;
    return new Persistence(correlation, share, Math.max(0, Math.min(lasting, LARGEST)));
  }

  /** The share at which two values of a day have on average the observed correlation. */
  private static double dayShare(
      Autoregression process, double correlation, double observed, double othersInADay) {
    if (correlation <= 0 || observed >= correlation) {
      return Math.max(correlation, 0);
    }
    DoubleUnaryOperator excess =
        share -> {
          double rho = (correlation - share) / (1 - share);
          return share + (1 - share) * (process.inflation(rho) - 1) / othersInADay - observed;
        };
    return excess.applyAsDouble(0) >= 0
        ? 0
        : new BrentSolver(1e-6, 1e-6, 0).findRoot(excess, 0, correlation);
  }

  /** Standard normal scores with this persistence, one for each row. */
  public double[] draw(Chronology rows, UniformRandomProvider random) {
    Autoregression process = rows.process();
    if (!(dayShare > 0 && rows.isSubDaily())) {
      return rows.byRow(process.draw(correlation, random));
    }
    double[] scores = process.draw((correlation - dayShare) / (1 - dayShare), random);
    long[] days = rows.days();
    int[] starts = BlockBootstrap.startsOf(days);
    long[] distinct = Arrays.stream(starts, 0, starts.length - 1).mapToLong(i -> days[i]).toArray();
    double[] levels = Autoregression.daily(distinct).draw(dayCorrelation, random);
    for (int day = 0; day < levels.length; day++) {
      for (int i = starts[day]; i < starts[day + 1]; i++) {
        scores[i] = Math.sqrt(dayShare) * levels[day] + Math.sqrt(1 - dayShare) * scores[i];
      }
    }
    return rows.byRow(scores);
  }
}
