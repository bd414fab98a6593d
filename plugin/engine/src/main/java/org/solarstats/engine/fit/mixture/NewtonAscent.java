package org.solarstats.engine.fit.mixture;

import static org.solarstats.engine.fit.mixture.Parameters.SHARPNESS;
import static org.solarstats.engine.fit.mixture.Parameters.WEIGHT;
import static org.solarstats.engine.fit.mixture.Parameters.index;

import java.util.Optional;

/**
 * Climbs to the nearest maximum of a mixture's likelihood within the bounds, by Newton's method
 * with Marquardt's damping. A heavily damped step is much like one of the EM algorithm, and safe
 * far from the top; an undamped one doubles the correct digits near it, where EM crawls. No
 * optimiser in Commons Math takes a Hessian.
 *
 * <p>The heaviest component's weight is whatever the others leave.
 */
record NewtonAscent(ComponentForm form, Bounds bounds, Runnable cancellation) {
  /** The top of a climb, or where it was given up. */
  record Summit(Parameters parameters, double logLikelihood, boolean converged) {}

  private static final int MOST_TRIALS = 500;
  private static final double LEAST_DAMPING = 1e-9;
  private static final double DAMPING_AFTER_FAILURE = 1e-3;

  /** A step changes no component's variance by more than a factor of e². */
  private static final double LONGEST_SHARPNESS_STEP = 2;

  /**
   * @param tolerance the gain in log-likelihood for each value that is not worth another step
   */
  Summit climb(Parameters start, Points points, double tolerance) {
    MixtureLikelihood here =
        MixtureLikelihood.of(form, bounds.nearest(start), points, cancellation);
    Slope slope = slopeAt(here, points.total());
    double damping = LEAST_DAMPING;
    for (int trial = 0; trial < MOST_TRIALS; trial++) {
      Optional<double[]> step = slope.step(damping);
      Parameters from = here.parameters();
      if (step.isPresent() && slope.gain(step.get()) < tolerance * points.total()) {
        // A short last step needs no check, and a jackknife needs even the smallest move.
        Optional<Parameters> top = step.filter(slope::isShort).flatMap(last -> moved(from, last));
        return new Summit(top.orElse(from), here.value(), true);
      }
      Optional<MixtureLikelihood> there =
          step.flatMap(change -> moved(from, change))
              .map(to -> MixtureLikelihood.of(form, to, points, cancellation));
      if (there.isPresent() && there.get().value() > here.value()) {
        here = there.get();
        slope = slopeAt(here, points.total());
        damping = Math.max(LEAST_DAMPING, damping / 5);
      } else {
        damping = Math.max(damping * 4, Math.min(DAMPING_AFTER_FAILURE, damping * 100));
      }
    }
    return new Summit(here.parameters(), here.value(), false);
  }

  private Slope slopeAt(MixtureLikelihood likelihood, double total) {
    Parameters at = likelihood.parameters();
    double[] information = likelihood.information();
    for (int i = 0; i < information.length; i++) {
      information[i] *= total;
    }
    Slope slope = new Slope(likelihood.gradient(), likelihood.curvature(), information);
    int rest = index(at.heaviest(), WEIGHT);
    for (int k = 0; k < at.size(); k++) {
      int weight = index(k, WEIGHT);
      int sharpness = index(k, SHARPNESS);
      if (weight != rest) {
        slope.offset(weight, rest);
      }
      if (bounds.holdsWeight(at, k) && slope.gradient[weight] < 0) {
        slope.hold(weight);
      }
      if (bounds.holdsSpread(at, k) && slope.gradient[sharpness] > 0) {
        slope.hold(sharpness);
      }
    }
    slope.hold(rest);
    return slope;
  }

  /** Empty if the step would leave the heaviest component too little. */
  private Optional<Parameters> moved(Parameters from, double[] step) {
    double length = 1;
    for (int k = 0; k < from.size(); k++) {
      length = Math.min(length, LONGEST_SHARPNESS_STEP / Math.abs(step[index(k, SHARPNESS)]));
    }
    double[] to = from.toArray();
    for (int i = 0; i < to.length; i++) {
      to[i] += length * step[i];
    }
    int heaviest = from.heaviest();
    double rest = 1;
    for (int k = 0; k < from.size(); k++) {
      to[index(k, SHARPNESS)] = Math.min(to[index(k, SHARPNESS)], bounds.mostSharpness());
      if (k != heaviest) {
        to[index(k, WEIGHT)] = Math.max(to[index(k, WEIGHT)], bounds.leastWeight());
        rest -= to[index(k, WEIGHT)];
      }
    }
    to[index(heaviest, WEIGHT)] = rest;
    return rest >= bounds.leastWeight() ? Optional.of(new Parameters(to)) : Optional.empty();
  }

  /** The quadratic that stands for the log-likelihood near a point. */
  private static final class Slope {
    private final double[] gradient;
    private final double[][] curvature;
    private final double[] information;

    Slope(double[] gradient, double[][] curvature, double[] information) {
      this.gradient = gradient;
      this.curvature = curvature;
      this.information = information;
    }

    /** Makes whatever is added to one parameter come out of another. */
    void offset(int parameter, int other) {
      gradient[parameter] -= gradient[other];
      for (int i = 0; i < gradient.length; i++) {
        curvature[parameter][i] -= curvature[other][i];
      }
      for (double[] row : curvature) {
        row[parameter] -= row[other];
      }
    }

    void hold(int parameter) {
      gradient[parameter] = 0;
      for (int i = 0; i < gradient.length; i++) {
        curvature[parameter][i] = 0;
        curvature[i][parameter] = 0;
      }
      curvature[parameter][parameter] = 1;
    }

    double gain(double[] step) {
      double gain = 0;
      for (int i = 0; i < step.length; i++) {
        gain += gradient[i] * step[i] / 2;
      }
      return gain;
    }

    /** Whether a step is within one standard error, even were each value's component known. */
    boolean isShort(double[] step) {
      double square = 0;
      for (int i = 0; i < step.length; i++) {
        square += information[i] * step[i] * step[i];
      }
      return square < 1;
    }

    /**
     * The step to the top of the damped quadratic; empty if it has none. Cholesky's method is
     * written out because that outcome is common here, and Commons Math throws for it.
     */
    Optional<double[]> step(double damping) {
      int size = gradient.length;
      double[][] lower = new double[size][size];
      double[] step = gradient.clone();
      for (int i = 0; i < size; i++) {
        for (int j = 0; j <= i; j++) {
          double sum = curvature[i][j] + (i == j ? damping * information[i] : 0);
          for (int m = 0; m < j; m++) {
            sum -= lower[i][m] * lower[j][m];
          }
          lower[i][j] = i == j ? Math.sqrt(sum) : sum / lower[j][j];
        }
        if (!(lower[i][i] > 0)) {
          return Optional.empty();
        }
        for (int m = 0; m < i; m++) {
          step[i] -= lower[i][m] * step[m];
        }
        step[i] /= lower[i][i];
      }
      for (int i = size - 1; i >= 0; i--) {
        for (int m = i + 1; m < size; m++) {
          step[i] -= lower[m][i] * step[m];
        }
        step[i] /= lower[i][i];
      }
      return Optional.of(step);
    }
  }
}
