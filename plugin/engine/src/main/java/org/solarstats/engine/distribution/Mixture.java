package org.solarstats.engine.distribution;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A model: one or more weighted components, of any families. */
public final class Mixture implements Distribution {
  private static final double WEIGHT_ROUNDING = 1e-9;

  private final List<Component> components;
  private final double[] weights;
  private final Parametric[] parts;

  private Mixture(List<Component> components) {
    this.components = components;
    this.weights = new double[components.size()];
    this.parts = new Parametric[components.size()];
    double total = 0;
    for (int c = 0; c < parts.length; c++) {
      weights[c] = components.get(c).weight();
      parts[c] = components.get(c).distribution();
      total += weights[c];
    }
    if (!(Math.abs(total - 1) <= WEIGHT_ROUNDING)) {
      throw new IllegalArgumentException("The weights sum to " + total);
    }
  }

  public static Mixture of(Parametric only) {
    return new Mixture(List.of(new Component(1, only)));
  }

  /** The weights must sum to 1. */
  public static Mixture of(List<Component> components) {
    return new Mixture(
        components.stream()
            .sorted(Comparator.comparingDouble(c -> c.distribution().mean()))
            .toList());
  }

  /** By rising mean. */
  public List<Component> components() {
    return components;
  }

  /** The model given that the value is at none of its point masses. It must have another part. */
  public Mixture continuousPart() {
    List<Component> kept = components.stream().filter(c -> !c.isPointMass()).toList();
    if (kept.size() == components.size()) {
      return this;
    }
    double total = kept.stream().mapToDouble(Component::weight).sum();
    return of(kept.stream().map(c -> new Component(c.weight() / total, c.distribution())).toList());
  }

  /** P(X = x). */
  public double mass(double x) {
    double mass = 0;
    for (int c = 0; c < parts.length; c++) {
      if (parts[c] instanceof PointMass point && point.location() == x) {
        mass += weights[c];
      }
    }
    return mass;
  }

  /** What a value adds to the log-likelihood: the log of its mass, or else of its density. */
  public double logLikelihood(double x) {
    double mass = mass(x);
    return mass > 0 ? Math.log(mass) : logDensity(x);
  }

  @Override
  public double density(double x) {
    double sum = 0;
    for (int c = 0; c < parts.length; c++) {
      sum += weights[c] == 0 ? 0 : weights[c] * parts[c].density(x);
    }
    return sum;
  }

  @Override
  public double logDensity(double x) {
    if (parts.length == 1) {
      return parts[0].logDensity(x);
    }
    double largest = Double.NEGATIVE_INFINITY;
    double sum = 0;
    for (int c = 0; c < parts.length; c++) {
      double log = weights[c] == 0 ? Double.NEGATIVE_INFINITY : parts[c].logDensity(x);
      if (log > largest) {
        sum = sum * Math.exp(largest - log) + weights[c];
        largest = log;
      } else if (Double.isFinite(log)) {
        sum += weights[c] * Math.exp(log - largest);
      }
    }
    return largest + Math.log(sum);
  }

  @Override
  public double cdf(double x) {
    return Math.min(average(Distribution::cdf, x), 1);
  }

  @Override
  public double cdfBelow(double x) {
    return Math.min(average(Distribution::cdfBelow, x), 1);
  }

  @Override
  public double survival(double x) {
    return Math.min(average(Distribution::survival, x), 1);
  }

  @Override
  public double quantile(double p) {
    // The quantile lies between the least and the greatest of the components' quantiles.
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (int c = 0; c < parts.length; c++) {
      if (weights[c] > 0) {
        double own = parts[c].quantile(p);
        low = Math.min(low, own);
        high = Math.max(high, own);
      }
    }
    if (low == high) {
      return low;
    }
    for (Parametric part : parts) {
      if (part instanceof PointMass point && p > 0 && p < 1) {
        double x = point.location();
        if (cdfBelow(x) < p && p <= cdf(x)) {
          return x;
        }
      }
    }
    return Inversion.quantile(this, p, low, high);
  }

  @Override
  public double mean() {
    return average((part, unused) -> part.mean(), 0);
  }

  @Override
  public double variance() {
    return average((part, mean) -> part.variance() + Math.pow(part.mean() - mean, 2), mean());
  }

  @Override
  public double excess(double threshold) {
    return average(Distribution::excess, threshold);
  }

  private interface Quantity {
    double of(Distribution part, double x);
  }

  private double average(Quantity quantity, double x) {
    double sum = 0;
    for (int c = 0; c < parts.length; c++) {
      sum += weights[c] * quantity.of(parts[c], x);
    }
    return sum;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Mixture that && components.equals(that.components);
  }

  @Override
  public int hashCode() {
    return components.hashCode();
  }

  @Override
  public String toString() {
    return components.toString();
  }
}
