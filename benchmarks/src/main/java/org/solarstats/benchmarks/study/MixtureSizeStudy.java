package org.solarstats.benchmarks.study;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.solarstats.engine.distribution.Beta;
import org.solarstats.engine.distribution.Component;
import org.solarstats.engine.distribution.Family;
import org.solarstats.engine.distribution.Mixture;
import org.solarstats.engine.distribution.Normal;
import org.solarstats.engine.distribution.RandomStreams;
import org.solarstats.engine.fit.Bins;
import org.solarstats.engine.fit.Domain;
import org.solarstats.engine.fit.Sample;
import org.solarstats.engine.fit.mixture.ComponentCountComparison;
import org.solarstats.engine.fit.mixture.ComponentCountComparison.Candidate;
import org.solarstats.engine.fit.mixture.LikelihoodMixture;

/**
 * How often the choice of a mixture's size finds the true one, beside BIC, on synthetic records of
 * five-minute values. The argument is the simulations a cell.
 */
public final class MixtureSizeStudy {
  private static final long SEED = 1;
  private static final int DAYS = 40;
  private static final int VALUES_A_DAY = 50;

  /** The normal scores at which a model's quantiles are tabulated. */
  private static final Bins SCORES = new Bins(-7, 7, 14_000);

  /** The weight, mean and standard deviation of each component, for sizes 1, 2 and 3. */
  private static final double[][][] TRUTHS = {
    {{1, 0.55, 0.16}},
    {{0.45, 0.3, 0.1}, {0.55, 0.73, 0.05}},
    {{0.3, 0.2, 0.06}, {0.3, 0.5, 0.05}, {0.4, 0.78, 0.035}}
  };

  /**
   * Of the normal scores.
   *
   * @param correlation from one value to the next, of the part that varies within a day
   * @param dayShare the share of the variance that is constant through a day
   */
  private record Dependence(double correlation, double dayShare) {}

  private MixtureSizeStudy() {}

  public static void main(String[] arguments) {
    int simulations = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 1000;
    System.out.println(
        "| family | lag-1 correlation | day's share | true size 1 | true size 2 | true size 3 |");
    System.out.println("| --- | --- | --- | --- | --- | --- |");
    for (double correlation : new double[] {0, 0.8, 0.9}) {
      row(Family.BETA, new Dependence(correlation, 0), simulations);
    }
    row(Family.BETA, new Dependence(0.8, 0.5), simulations);
    row(Family.NORMAL, new Dependence(0.9, 0), simulations);
  }

  private static void row(Family family, Dependence dependence, int simulations) {
    System.out.printf(
        Locale.ROOT,
        "| %s | %s | %s |",
        family.label(),
        dependence.correlation(),
        dependence.dayShare());
    Domain domain = family == Family.BETA ? new Domain(0, 1, Domain.Ends.EXCLUDE) : Domain.ALL;
    LikelihoodMixture method = LikelihoodMixture.of(family, domain);
    long[] times =
        IntStream.range(0, DAYS * VALUES_A_DAY).mapToLong(MixtureSizeStudy::time).toArray();
    for (int size = 1; size <= TRUTHS.length; size++) {
      Mixture truth = truth(family, TRUTHS[size - 1]);
      double[] quantiles =
          Arrays.stream(SCORES.edges()).map(Normal.STANDARD::cdf).map(truth::quantile).toArray();
      int heldOut = 0;
      int bic = 0;
      for (int simulation = 0; simulation < simulations; simulation++) {
        Sample sample = record(quantiles, dependence, size, simulation);
        ComponentCountComparison found =
            ComponentCountComparison.inTime(
                method, ComponentCountComparison.STANDARD_MOST, sample, times, () -> {});
        heldOut += found.size() == size ? 1 : 0;
        bic += byBic(found) == size ? 1 : 0;
      }
      System.out.printf(
          Locale.ROOT,
          " %.1f %% (%.1f %%) |",
          100.0 * heldOut / simulations,
          100.0 * bic / simulations);
    }
    System.out.println();
  }

  private static long time(int index) {
    return Duration.ofDays(index / VALUES_A_DAY)
        .plusHours(10)
        .plusMinutes(5L * (index % VALUES_A_DAY))
        .toMillis();
  }

  private static Mixture truth(Family family, double[][] parts) {
    List<Component> components = new ArrayList<>();
    for (double[] part : parts) {
      components.add(
          new Component(
              part[0],
              family == Family.BETA
                  ? Beta.withMoments(part[1], part[2] * part[2], 0, 1)
                  : new Normal(part[1], part[2])));
    }
    return Mixture.of(components);
  }

  /** A Gaussian copula. The autoregression runs on through the night, which is the harder case. */
  private static Sample record(
      double[] quantiles, Dependence dependence, int size, int simulation) {
    var noise = ZigguratSampler.NormalizedGaussian.of(RandomStreams.of(SEED, size, simulation));
    double r = dependence.correlation();
    double[] values = new double[DAYS * VALUES_A_DAY];
    double within = noise.sample();
    double day = 0;
    for (int i = 0; i < values.length; i++) {
      day = i % VALUES_A_DAY == 0 ? noise.sample() : day;
      within = r * within + Math.sqrt(1 - r * r) * noise.sample();
      double score =
          Math.sqrt(dependence.dayShare()) * day + Math.sqrt(1 - dependence.dayShare()) * within;
      int bin = SCORES.indexOf(score);
      double share = (score - SCORES.edge(bin)) / SCORES.width();
      values[i] = quantiles[bin] + share * (quantiles[bin + 1] - quantiles[bin]);
    }
    return Sample.of(values);
  }

  private static int byBic(ComponentCountComparison found) {
    return found.candidates().stream()
        .filter(Candidate::eligible)
        .min(Comparator.comparingDouble(Candidate::bic))
        .orElseThrow()
        .size();
  }
}
