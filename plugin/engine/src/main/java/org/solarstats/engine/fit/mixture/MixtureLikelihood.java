package org.solarstats.engine.fit.mixture;

import static org.solarstats.engine.fit.mixture.Parameters.LOCATION;
import static org.solarstats.engine.fit.mixture.Parameters.PER_COMPONENT;
import static org.solarstats.engine.fit.mixture.Parameters.SHARPNESS;
import static org.solarstats.engine.fit.mixture.Parameters.WEIGHT;
import static org.solarstats.engine.fit.mixture.Parameters.index;

import org.solarstats.engine.fit.mixture.ComponentForm.LogDensity;

/**
 * A mixture's log-likelihood with its exact gradient and its curvature, from one pass over the
 * points.
 *
 * <p>With t = (1, t₁, t₂) a point's statistics and r its shares in the components, the pass needs
 * only Σ rₖ t for each component and Σ rₖ rₗ t tᵀ for each pair. The curvature is the information
 * that there would be if each point's component were known, less that which is lost by not knowing.
 */
final class MixtureLikelihood {
  private static final int POINTS_BETWEEN_CHECKS = 1 << 15;

  /** The place of tᵢtⱼ among a pair's six sums. */
  private static final int[][] PRODUCT = {{0, 1, 2}, {1, 3, 4}, {2, 4, 5}};

  private static final int PRODUCTS = 6;

  /** exp(−40) is lost in rounding beside 1. */
  private static final double NEGLIGIBLE_EXPONENT = -40;

  private final Parameters parameters;
  private final LogDensity[] components;

  /** Of ln(weight × density) in t, three for each component. */
  private final double[] coefficients;

  private final double[] sums;
  private final double[] pairSums;
  private double value;

  private MixtureLikelihood(ComponentForm form, Parameters parameters) {
    int size = parameters.size();
    this.parameters = parameters;
    components = new LogDensity[size];
    coefficients = new double[3 * size];
    sums = new double[3 * size];
    pairSums = new double[PRODUCTS * size * (size - 1) / 2];
    for (int k = 0; k < size; k++) {
      components[k] = form.logDensity(parameters.location(k), parameters.sharpness(k));
      System.arraycopy(components[k].coefficients(), 0, coefficients, 3 * k, 3);
      coefficients[3 * k] += Math.log(parameters.weight(k));
    }
  }

  static MixtureLikelihood of(
      ComponentForm form, Parameters parameters, Points points, Runnable cancellation) {
    MixtureLikelihood likelihood = new MixtureLikelihood(form, parameters);
    for (int from = 0; from < points.size(); from += POINTS_BETWEEN_CHECKS) {
      cancellation.run();
      likelihood.add(points, from, Math.min(points.size(), from + POINTS_BETWEEN_CHECKS));
    }
    return likelihood;
  }

  private void add(Points points, int from, int to) {
    int size = components.length;
    double[] shares = new double[size];
    double logs = 0;
    // Scaled densities lie between 1 and the size, so hundreds can share one logarithm.
    double product = 1;
    for (int i = from; i < to; i++) {
      double t1 = points.first()[i];
      double t2 = points.second()[i];
      double count = points.count(i);
      double largest = Double.NEGATIVE_INFINITY;
      for (int k = 0; k < size; k++) {
        double log =
            coefficients[3 * k] + coefficients[3 * k + 1] * t1 + coefficients[3 * k + 2] * t2;
        shares[k] = log;
        largest = log > largest ? log : largest;
      }
      double density = 0;
      for (int k = 0; k < size; k++) {
        double below = shares[k] - largest;
        shares[k] = below == 0 ? 1 : below < NEGLIGIBLE_EXPONENT ? 0 : Math.exp(below);
        density += shares[k];
      }
      logs += count * largest;
      if (count == 1 && product < 1e300) {
        product *= density;
      } else if (count == 1) {
        logs += Math.log(product);
        product = density;
      } else {
        logs += count * Math.log(density);
      }
      addShares(shares, 1 / density, count, t1, t2);
    }
    value += logs + Math.log(product);
  }

  private void addShares(double[] shares, double scale, double count, double t1, double t2) {
    int pair = 0;
    for (int k = 0; k < shares.length; k++) {
      double own = count * scale * shares[k];
      sums[3 * k] += own;
      sums[3 * k + 1] += own * t1;
      sums[3 * k + 2] += own * t2;
      for (int l = 0; l < k; l++, pair += PRODUCTS) {
        double both = own * scale * shares[l];
        pairSums[pair] += both;
        pairSums[pair + 1] += both * t1;
        pairSums[pair + 2] += both * t2;
        pairSums[pair + 3] += both * t1 * t1;
        pairSums[pair + 4] += both * t1 * t2;
        pairSums[pair + 5] += both * t2 * t2;
      }
    }
  }

  Parameters parameters() {
    return parameters;
  }

  double value() {
    return value;
  }

  /** By each parameter, as if the weights were free of each other. */
  double[] gradient() {
    double[] gradient = new double[sums.length];
    for (int k = 0; k < components.length; k++) {
      double[][] slopes = slopes(k);
      for (int p = 0; p < PER_COMPONENT; p++) {
        for (int j = 0; j < 3; j++) {
          gradient[index(k, p)] += slopes[p][j] * sums[3 * k + j];
        }
      }
    }
    return gradient;
  }

  /** Minus the Hessian, but for a term that is zero at a maximum. */
  double[][] curvature() {
    double[][] curvature = new double[sums.length][sums.length];
    int pair = 0;
    for (int k = 0; k < components.length; k++) {
      double members = sums[3 * k];
      int weight = index(k, WEIGHT);
      int location = index(k, LOCATION);
      int sharpness = index(k, SHARPNESS);
      curvature[weight][weight] += members / (parameters.weight(k) * parameters.weight(k));
      curvature[location][location] += members * components[k].locationInformation();
      curvature[sharpness][sharpness] += members * components[k].sharpnessInformation();
      curvature[location][sharpness] += members * components[k].jointInformation();
      curvature[sharpness][location] += members * components[k].jointInformation();
      for (int l = 0; l < k; l++, pair += PRODUCTS) {
        subtractLostInformation(curvature, k, l, pair);
      }
    }
    return curvature;
  }

  /** Σ rₖ rₗ (sₖ − sₗ)(sₖ − sₗ)ᵀ, where sₖ is a point's score in component k. */
  private void subtractLostInformation(double[][] curvature, int k, int l, int pair) {
    double[][] ofK = slopes(k);
    double[][] ofL = slopes(l);
    for (int p = 0; p < PER_COMPONENT; p++) {
      for (int q = 0; q < PER_COMPONENT; q++) {
        curvature[index(k, p)][index(k, q)] -= bilinear(ofK[p], pair, ofK[q]);
        curvature[index(l, p)][index(l, q)] -= bilinear(ofL[p], pair, ofL[q]);
        double across = bilinear(ofK[p], pair, ofL[q]);
        curvature[index(k, p)][index(l, q)] += across;
        curvature[index(l, q)][index(k, p)] += across;
      }
    }
  }

  private double bilinear(double[] left, int pair, double[] right) {
    double sum = 0;
    for (int i = 0; i < 3; i++) {
      for (int j = 0; j < 3; j++) {
        sum += left[i] * pairSums[pair + PRODUCT[i][j]] * right[j];
      }
    }
    return sum;
  }

  /** What one value tells of each parameter when its component is known. */
  double[] information() {
    double[] information = new double[sums.length];
    for (int k = 0; k < components.length; k++) {
      double weight = parameters.weight(k);
      information[index(k, WEIGHT)] = 1 / weight;
      information[index(k, LOCATION)] = weight * components[k].locationInformation();
      information[index(k, SHARPNESS)] = weight * components[k].sharpnessInformation();
    }
    return information;
  }

  /** The derivatives of a component's coefficients by its weight, location and sharpness. */
  private double[][] slopes(int k) {
    return new double[][] {
      {1 / parameters.weight(k), 0, 0}, components[k].byLocation(), components[k].bySharpness()
    };
  }
}
