package org.solarstats.engine.fit.mixture;

import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import org.solarstats.engine.distribution.Family;
import org.solarstats.engine.fit.Bins;
import org.solarstats.engine.fit.Domain;
import org.solarstats.engine.fit.Estimator;
import org.solarstats.engine.fit.Fit;
import org.solarstats.engine.fit.Recipe;
import org.solarstats.engine.fit.Sample;
import org.solarstats.engine.fit.SingleFamily;

/**
 * Takes the moments of a {@link PeakMethod} from data as its paper does: from the midpoints of
 * bins, with variances divided by n − 1 (Eqs. 10 and 11). A fit's details hold them, and the cut.
 *
 * @param domain for three parts, a {@link #beamDomain}
 * @param cut where the clear peak begins, in the values' own unit; if empty, at the trough
 */
public record PeakEstimator(PeakMethod method, Domain domain, int bins, OptionalDouble cut)
    implements Estimator {
  /** The detail that says where the clear peak begins. */
  public static final String CUT = "cut";

  /** Below this kb the sun counts as hidden. */
  public static final double HIDDEN_SUN = 0.05;

  /**
   * From 0 to a {@link PeakMethod#beamCeiling}. Zeros are most of the first peak, so values on the
   * bounds are always taken, and go into the bins like any others.
   */
  public static Domain beamDomain(double ceiling, Domain.Ends ends) {
    return new Domain(0, ceiling, ends == Domain.Ends.CLIP ? ends : Domain.Ends.MASS);
  }

  static PeakEstimator of(PeakMethod method, Recipe recipe) {
    return new PeakEstimator(
        method,
        recipe.domain(),
        Integer.parseInt(recipe.option(SingleFamily.BINS).orElse("")),
        recipe.option(CUT).stream().mapToDouble(Double::parseDouble).findFirst());
  }

  /** The same with the cut at which a fit was made, so that refits keep the peaks apart alike. */
  public PeakEstimator withCutOf(Fit fit) {
    Double found = fit.details().get(CUT);
    return found == null ? this : new PeakEstimator(method, domain, bins, OptionalDouble.of(found));
  }

  public Recipe recipe() {
    Recipe recipe =
        Recipe.of(Family.BETA, method.spelling(), domain)
            .with(MixtureEstimators.COMPONENTS, method.size())
            .with(SingleFamily.BINS, bins);
    return cut.isPresent() ? recipe.with(CUT, cut.getAsDouble()) : recipe;
  }

  @Override
  public Fit fit(Sample sample) {
    if (method != PeakMethod.THREE_PART) {
      Bins grid = new Bins(domain.lower(), domain.upper(), bins);
      return domain.around(interior -> fit(interior, grid, 1)).fit(sample);
    }
    Sample taken = domain.admit(sample);
    return taken.size() == 0
        ? Fit.failed(sample.size() == 0 ? "no values" : "no values between the bounds")
        : fit(taken, new Bins(0, 1, bins), domain.upper());
  }

  private Fit fit(Sample sample, Bins grid, double scale) {
    Peaks peaks = new Peaks(sample, grid, scale);
    Sample whole = peaks.of(x -> true);
    if (method == PeakMethod.ONE_PEAK) {
      return whole.isConstant()
          ? Fit.failed("all values are in one bin")
          : withMoments(whole.mean(), whole.variance());
    }
    OptionalDouble found = cut.isPresent() ? cut : Trough.of(grid, grid.counts(sample));
    if (found.isEmpty()) {
      return Fit.failed("no trough between two peaks; set the cut");
    }
    boolean beam = method == PeakMethod.THREE_PART;
    double clearFrom = beam ? Math.max(found.getAsDouble(), HIDDEN_SUN) : found.getAsDouble();
    Sample first = peaks.of(x -> x < (beam ? HIDDEN_SUN : clearFrom));
    Sample clear = peaks.of(x -> x >= clearFrom);
    Fit fit =
        first.isConstant() || clear.isConstant()
            ? Fit.failed(
                (first.isConstant() ? "the first" : "the clear") + " peak has fewer than two bins")
            : withMoments(
                whole.mean(), first.mean(), first.variance(), clear.mean(), clear.variance());
    return fit.withDetail(CUT, clearFrom);
  }

  private Fit withMoments(double... moments) {
    Fit fit = method.model(moments, domain.lower(), domain.upper());
    for (int i = 0; i < moments.length; i++) {
      fit = fit.withDetail(method.moments().get(i), moments[i]);
    }
    return fit;
  }

  private record Peaks(Sample sample, Bins grid, double scale) {
    /** The chosen values, each moved to its bin's midpoint and then divided by the scale. */
    Sample of(DoublePredicate chosen) {
      double[] midpoints = new double[grid.count()];
      double[] counts = new double[grid.count()];
      for (int bin = 0; bin < midpoints.length; bin++) {
        midpoints[bin] = grid.midpoint(bin) / scale;
      }
      for (int i = 0; i < sample.size(); i++) {
        double value = sample.values()[i];
        counts[grid.indexOf(value)] += chosen.test(value) ? sample.count(i) : 0;
      }
      return Sample.counted(midpoints, counts);
    }
  }
}
