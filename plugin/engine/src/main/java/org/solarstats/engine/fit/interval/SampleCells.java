package org.solarstats.engine.fit.interval;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.solarstats.engine.distribution.Component;
import org.solarstats.engine.distribution.Mixture;
import org.solarstats.engine.distribution.Normal;
import org.solarstats.engine.fit.Bins;
import org.solarstats.engine.fit.Domain;
import org.solarstats.engine.fit.Sample;

/**
 * A sample reduced to some dozens of narrow cells, so that a refit costs the same for any number of
 * values. The cells follow each component's quantiles, and a point mass has a cell to itself.
 */
final class SampleCells {
  /** A step of a quarter in the normal score keeps 99 % of the variance of its square. */
  private static final double[] SHARES =
      Arrays.stream(new Bins(-4, 4, 32).edges()).map(Normal.STANDARD::cdf).toArray();

  /** Equal cells too, for values where the model expects none. */
  private static final int EQUAL_CELLS = 16;

  private final Domain domain;
  private final double[] edges;
  private final double[] counts;
  private final double[] means;
  private final double n;

  SampleCells(Sample sample, Domain domain, Mixture model) {
    this.domain = domain;
    this.edges = edges(domain.interior(sample), domain, model);
    this.counts = new double[edges.length + 1];
    this.means = new double[counts.length];
    double[] values = sample.values();
    for (int i = 0; i < values.length; i++) {
      int cell = of(values[i]);
      if (cell >= 0) {
        counts[cell] += sample.count(i);
        means[cell] += (domain.admit(values[i]) - means[cell]) * (sample.count(i) / counts[cell]);
      }
    }
    this.n = Arrays.stream(counts).sum();
  }

  private static double[] edges(Sample interior, Domain domain, Mixture model) {
    DoubleStream.Builder edges = DoubleStream.builder();
    edges.add(Math.nextUp(domain.lower())).add(domain.upper());
    Arrays.stream(new Bins(interior.min(), interior.max(), EQUAL_CELLS).edges()).forEach(edges);
    for (Component component : model.continuousPart().components()) {
      Arrays.stream(SHARES).map(component.distribution()::quantile).forEach(edges);
    }
    return edges.build().sorted().toArray();
  }

  int size() {
    return counts.length;
  }

  /** The cell of a value, or −1 if the domain leaves it out. */
  int of(double value) {
    double x = domain.admit(value);
    if (Double.isNaN(x)) {
      return -1;
    }
    int low = 0;
    for (int length = edges.length; length > 1; length -= length / 2) {
      low += edges[low + length / 2] <= x ? length / 2 : 0;
    }
    return edges[low] <= x ? low + 1 : low;
  }

  double count(int cell) {
    return counts[cell];
  }

  double n() {
    return n;
  }

  /** Each cell's mean with its count, less these numbers of observations. */
  Sample without(double[] removed) {
    double[] fewer = new double[counts.length];
    Arrays.setAll(fewer, cell -> counts[cell] - removed[cell]);
    return Sample.counted(means, fewer);
  }
}
