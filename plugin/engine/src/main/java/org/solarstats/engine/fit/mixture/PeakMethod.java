package org.solarstats.engine.fit.mixture;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.solarstats.engine.distribution.Beta;
import org.solarstats.engine.distribution.Component;
import org.solarstats.engine.distribution.Mixture;
import org.solarstats.engine.fit.Fit;
import org.solarstats.engine.text.NumberText;

/**
 * The models of Assunção, Escobedo and Oliveira, "Modelling frequency distributions of 5
 * minute-averaged solar radiation indexes using Beta probability functions" (2003). Each is made
 * from a few moments, and each Beta from its peak's mean and variance (Eqs. 8 and 9).
 */
public enum PeakMethod {
  /** For kd: one Beta. */
  ONE_PEAK(1) {
    @Override
    public List<String> moments() {
      return List.of("mean", "variance");
    }

    @Override
    Fit assemble(double[] moments, double lower, double upper) {
      return Fit.of(Mixture.of(Beta.withMoments(moments[0], moments[1], lower, upper)), 2);
    }
  },

  /** For kt: a cloudy and a clear Beta, weighted to give the whole mean (Eqs. 15 and 16). */
  TWO_PEAK(2) {
    @Override
    public List<String> moments() {
      return List.of("mean", "mean_1", "variance_1", "mean_2", "variance_2");
    }

    @Override
    Fit assemble(double[] moments, double lower, double upper) {
      double mean = moments[0];
      Beta cloudy = Beta.withMoments(moments[1], moments[2], lower, upper);
      Beta clear = Beta.withMoments(moments[3], moments[4], lower, upper);
      double tau = (clear.mean() - mean) / (clear.mean() - cloudy.mean());
      return weighted(List.of(cloudy, clear), tau, 1 - tau);
    }
  },

  /**
   * For kb: a Beta for a hidden sun, a uniform and a Beta for a clear sky (Eqs. 19 to 23). The
   * moments are those of kb divided by {@link #beamCeiling}; the model is that of kb itself.
   */
  THREE_PART(3) {
    @Override
    public List<String> moments() {
      return List.of("mean", "mean_1", "variance_1", "mean_3", "variance_3");
    }

    @Override
    Fit assemble(double[] moments, double lower, double upper) {
      double mean = moments[0];
      Beta hidden = Beta.withMoments(moments[1], moments[2], 0, 1);
      Beta clear = Beta.withMoments(moments[3], moments[4], 0, 1);
      double tau1 = (clear.mean() - mean) / (2 * (clear.mean() - hidden.mean()));
      double tau2 = 1 - mean;
      return weighted(
          List.of(
              new Beta(hidden.alpha(), hidden.beta(), lower, upper),
              new Beta(1, 1, lower, upper),
              new Beta(clear.alpha(), clear.beta(), lower, upper)),
          tau1,
          tau2,
          1 - tau1 - tau2);
    }
  };

  /** The paper's {@link #beamCeiling} at air mass 0. */
  public static final double CEILING_WITHOUT_AIR = 0.82;

  private final int size;

  PeakMethod(int size) {
    this.size = size;
  }

  /** The number of components. */
  public int size() {
    return size;
  }

  /** The names of the moments, in the order in which {@link #model} takes them. */
  public abstract List<String> moments();

  abstract Fit assemble(double[] moments, double lower, double upper);

  /** The greatest kb that the paper expects at an air mass (Eq. 18). */
  public static double beamCeiling(double airMass) {
    return beamCeiling(airMass, CEILING_WITHOUT_AIR);
  }

  /** The same line moved up or down, for a site whose air is clearer or hazier than Botucatu's. */
  public static double beamCeiling(double airMass, double withoutAir) {
    // Rounded, so that air mass 3 gives exactly the number that is written 0.61.
    return Math.rint((withoutAir - 0.07 * airMass) * 1e12) / 1e12;
  }

  static Optional<PeakMethod> spelled(String text) {
    return Arrays.stream(values()).filter(method -> method.spelling().equals(text)).findFirst();
  }

  public String spelling() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /**
   * The model with these {@link #moments}, or a status that says why there is none.
   *
   * @param upper the Betas' upper bound: 1 in the paper, but {@link #beamCeiling} for three parts
   */
  public Fit model(double[] moments, double lower, double upper) {
    if (moments.length != moments().size()) {
      throw new IllegalArgumentException(spelling() + " takes " + moments());
    }
    if (this != ONE_PEAK && moments[1] >= moments[3]) {
      return Fit.failed("the clear peak is not above the first peak");
    }
    try {
      return assemble(moments, lower, upper);
    } catch (IllegalArgumentException e) {
      return Fit.failed("no Beta has a peak's mean and variance");
    }
  }

  private static Fit weighted(List<Beta> parts, double... weights) {
    Component[] components = new Component[weights.length];
    for (int k = 0; k < weights.length; k++) {
      if (weights[k] < 0) {
        return Fit.failed(
            "the weight of part %s is negative (%s)"
                .formatted(k + 1, NumberText.inStatus(weights[k])));
      }
      components[k] = new Component(weights[k], parts.get(k));
    }
    return Fit.of(Mixture.of(List.of(components)), 5);
  }
}
