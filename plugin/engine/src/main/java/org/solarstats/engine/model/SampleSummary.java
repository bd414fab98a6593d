package org.solarstats.engine.model;

import org.solarstats.engine.fit.Domain;
import org.solarstats.engine.fit.Fit;
import org.solarstats.engine.fit.Sample;
import org.solarstats.engine.run.Monitor;

/**
 * What a model table records of the values behind a fit. Whatever is unknown is NaN.
 *
 * @param n how many values the fit took
 * @param excluded how many its domain left out
 * @param sd dividing by n − 1
 */
public record SampleSummary(
    double n, double excluded, double mean, double sd, double logLikelihood) {
  /** As a share of the sd. A table that a spreadsheet rounded to six digits is still recognised. */
  private static final double ROUNDING = 1e-4;

  /** Of a fit to all of a group's values. */
  public static SampleSummary of(Sample all, Domain domain, Fit fit) {
    return of(all, domain, fit, warning -> {});
  }

  /** The same, checking for cancellation as it goes. */
  public static SampleSummary of(Sample all, Domain domain, Fit fit, Monitor monitor) {
    Sample taken = domain.admit(all);
    return new SampleSummary(
        taken.n(),
        all.n() - taken.n(),
        taken.mean(),
        taken.sd(),
        fit.model()
            .map(model -> taken.logLikelihood(model, monitor::checkCancelled))
            .orElse(Double.NaN));
  }

  /** Whether these, after the domain's exclusions, are the values that were fitted. */
  boolean describes(Sample taken) {
    return taken.n() == n
        && Math.abs(taken.mean() - mean) <= ROUNDING * sd
        && Math.abs(taken.sd() - sd) <= ROUNDING * sd;
  }
}
