package org.solarstats.engine.fit.mixture;

import java.util.List;
import java.util.Optional;
import org.solarstats.engine.fit.Fit;
import org.solarstats.engine.fit.Sample;

/**
 * Mixtures of rising size on one sample, and the choice among them: the smallest that predicts
 * held-out stretches of the record within one standard error of the best. BIC takes every value for
 * new evidence, so on correlated values it keeps adding components; here the evidence is counted in
 * stretches. A size at which a guard holds is never chosen.
 *
 * @param fit of the chosen size, with the domain's point masses
 * @param size the chosen one; 1 where nothing could be fitted
 * @param candidates from size 1 up; none where nothing could be fitted
 */
public record ComponentCountComparison(
    Fit fit, int size, Criterion criterion, List<Candidate> candidates) {
  public static final int STANDARD_MOST = 5;

  /** What the sizes were compared by. */
  public enum Criterion {
    HELD_OUT_DAYS("held-out days"),
    HELD_OUT_ROWS("held-out rows"),
    /** For values that are independent, have no order in time, or are too few to hold any out. */
    BIC("BIC");

    private final String label;

    Criterion(String label) {
      this.label = label;
    }

    public String label() {
      return label;
    }
  }

  /**
   * One size's merits, on the values between the bounds.
   *
   * @param score the held-out log-likelihood for each value, or −BIC/2n
   * @param gain the score less that of the best size that may be chosen
   * @param standardError of the gain; 0 under BIC
   * @param eligible whether it may be chosen
   */
  public record Candidate(
      int size,
      double logLikelihood,
      double bic,
      double score,
      double gain,
      double standardError,
      boolean eligible,
      String status) {}

  /** For values that are known to be independent. */
  public static ComponentCountComparison independent(
      LikelihoodMixture method, int most, Sample sample, Runnable cancellation) {
    return new ComponentCountSelection(method, most, cancellation)
        .on(sample, unused -> Optional.empty());
  }

  /** For values in the order in which they were measured, or for a frequency table. */
  public static ComponentCountComparison inRowOrder(
      LikelihoodMixture method, int most, Sample sample, Runnable cancellation) {
    return new ComponentCountSelection(method, most, cancellation)
        .on(sample, HeldOutBlocks::inRowOrder);
  }

  /** For values in any order, with the time of each in epoch milliseconds. */
  public static ComponentCountComparison inTime(
      LikelihoodMixture method, int most, Sample sample, long[] millis, Runnable cancellation) {
    return new ComponentCountSelection(method, most, cancellation)
        .on(sample, unused -> HeldOutBlocks.inTime(sample, millis, method.domain()));
  }
}
