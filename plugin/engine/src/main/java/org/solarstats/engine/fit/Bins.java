package org.solarstats.engine.fit;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.solarstats.engine.distribution.Distribution;

/** Equal bins. Each holds its lower edge, and the last also its upper edge. */
public record Bins(double lower, double upper, int count) {
  private static final int MOST = 1_000_000;

  /** In bin widths: 0.3 belongs to the bin that starts at 0.3, however both were rounded. */
  private static final double EDGE_ROUNDING = 1e-9;

  public Bins {
    if (!(lower < upper) || count < 1 || count > MOST) {
      throw new IllegalArgumentException(count + " bins from " + lower + " to " + upper);
    }
  }

  public double width() {
    return (upper - lower) / count;
  }

  /** The lower edge of a bin, from 0; the upper bound for {@code count}. */
  public double edge(int bin) {
    return bin == count ? upper : lower + (upper - lower) * bin / count;
  }

  public double[] edges() {
    return IntStream.rangeClosed(0, count).mapToDouble(this::edge).toArray();
  }

  public double midpoint(int bin) {
    return lower + (upper - lower) * (2 * bin + 1) / (2 * count);
  }

  /** The bin of a value, or −1 for one outside the bounds. */
  public int indexOf(double x) {
    if (!(x >= lower && x <= upper)) {
      return -1;
    }
    return Math.min((int) ((x - lower) / (upper - lower) * count + EDGE_ROUNDING), count - 1);
  }

  /** The number of observations in each bin. */
  public double[] counts(Sample sample) {
    double[] counts = new double[count];
    double[] values = sample.values();
    for (int i = 0; i < values.length; i++) {
      int bin = indexOf(values[i]);
      if (bin >= 0) {
        counts[bin] += sample.count(i);
      }
    }
    return counts;
  }

  /** A model's probability of each bin. */
  public double[] probabilities(Distribution model) {
    double[] probabilities = new double[count];
    double below = model.cdfBelow(lower);
    for (int bin = 0; bin < count; bin++) {
      double next = bin == count - 1 ? model.cdf(upper) : model.cdfBelow(edge(bin + 1));
      probabilities[bin] = Math.max(next - below, 0);
      below = next;
    }
    return probabilities;
  }

  /**
   * The bins that a group's fits share: between their bounds if those are the same and finite, else
   * over the values that any of them took. None if that is no range.
   */
  public static Optional<Bins> sharedBy(Sample sample, List<Domain> domains, int count) {
    Domain first = domains.get(0);
    if (domains.stream().allMatch(first::equals)
        && Double.isFinite(first.upper() - first.lower())) {
      return Optional.of(new Bins(first.lower(), first.upper(), count));
    }
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (Domain domain : domains.stream().distinct().toList()) {
      Sample interior = domain.interior(sample);
      if (interior.size() > 0) {
        low = Math.min(low, interior.min());
        high = Math.max(high, interior.max());
      }
    }
    return low < high ? Optional.of(new Bins(low, high, count)) : Optional.empty();
  }
}
