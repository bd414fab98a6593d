package org.solarstats.engine.convolution;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.solarstats.engine.distribution.Component;
import org.solarstats.engine.distribution.Family;
import org.solarstats.engine.distribution.Gamma;
import org.solarstats.engine.distribution.Mixture;
import org.solarstats.engine.fit.Domain;
import org.solarstats.engine.fit.Fit;
import org.solarstats.engine.fit.Recipe;
import org.solarstats.engine.fit.Sample;
import org.solarstats.engine.fit.SingleFamily;

/**
 * The clear-sky index as a gamma diffuse part plus an on-or-off beam part, after Munkhammar and
 * Widén, "On a probability distribution convolution approach to clear-sky index and a generalized
 * Ångström equation".
 *
 * @param diffuse none where no gamma fits, which the status explains
 */
public record BeamDiffuseModel(Optional<Gamma> diffuse, Beam beam, String status) {
  private static final Recipe GAMMA =
      Recipe.of(
          Family.GAMMA,
          SingleFamily.MLE,
          new Domain(0, Double.POSITIVE_INFINITY, Domain.Ends.EXCLUDE));

  /**
   * The beam index as β times a Bernoulli variable (Eq. 5).
   *
   * @param p the share of the values above the threshold
   * @param beta their mean; NaN if there are none
   */
  public record Beam(double threshold, double p, double beta) {
    public static Beam of(double[] indices, double threshold) {
      int count = 0;
      double sum = 0;
      for (double index : indices) {
        if (index > threshold) {
          count++;
          sum += index;
        }
      }
      return new Beam(threshold, (double) count / indices.length, sum / count);
    }

    public double mean() {
      return p == 0 ? 0 : beta * p;
    }
  }

  /** From the two indices of the same rows; the diffuse ones are positive. */
  public static BeamDiffuseModel of(double[] beam, double[] diffuse, double threshold) {
    Fit fit = SingleFamily.estimator(GAMMA).orElseThrow().fit(Sample.of(diffuse));
    return new BeamDiffuseModel(
        fit.model().map(model -> (Gamma) model.components().get(0).distribution()),
        Beam.of(beam, threshold),
        fit.status());
  }

  /** γδ, the share of clear-sky radiation that arrives without any sunshine. */
  public double diffuseMean() {
    return diffuse.map(Gamma::mean).orElse(Double.NaN);
  }

  /** The convolution, (1 − p) g(x) + p g(x − β). It takes beam and diffuse as independent. */
  public Fit convolved() {
    if (diffuse.isEmpty()) {
      return Fit.failed(status);
    }
    Gamma shade = diffuse.get();
    Gamma sun = new Gamma(shade.shape(), shade.scale(), beam.p() > 0 ? beam.beta() : 0);
    List<Component> parts =
        Stream.of(new Component(1 - beam.p(), shade), new Component(beam.p(), sun))
            .filter(part -> part.weight() > 0)
            .toList();
    return Fit.of(Mixture.of(parts), beam.p() == 0 ? 2 : 2 + parts.size());
  }
}
