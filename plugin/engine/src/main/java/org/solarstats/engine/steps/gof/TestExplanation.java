package org.solarstats.engine.steps.gof;

import java.util.Optional;
import org.solarstats.engine.goodness.GoodnessResult;
import org.solarstats.engine.goodness.ProbabilityError;
import org.solarstats.engine.goodness.Verdict;
import org.solarstats.engine.text.NumberText;

/** A model's findings in plain words. */
record TestExplanation(GoodnessResult findings, VerdictCriteria criteria) {
  /** None without a p-value, unless the model leaves out too many of the values anyway. */
  Optional<Verdict> verdict() {
    ProbabilityError error = findings.probabilityError();
    if (Double.isNaN(error.low())) {
      return Optional.empty();
    } else if (outsideShare() > criteria.tolerance()) {
      return Optional.of(Verdict.MATTERS);
    } else if (Double.isNaN(findings.p())) {
      return Optional.empty();
    }
    return Optional.of(
        Verdict.of(
            isDetected(), error.observed(), error.low(), error.high(), criteria.tolerance()));
  }

  String explanation() {
    ProbabilityError error = findings.probabilityError();
    StringBuilder text = new StringBuilder();
    if (findings.outside() > 0) {
      text.append(
          "The model has no place for %s of the %s values (%s %%)%s. "
              .formatted(
                  NumberText.count(findings.outside()),
                  NumberText.count(findings.total()),
                  NumberText.brief(100 * outsideShare()),
                  outsideShare() > criteria.tolerance()
                      ? ", which alone is enough to matter"
                      : ""));
    }
    if (!Double.isNaN(findings.p())) {
      text.append(
          "%s %s from the model by more than chance (p = %s). "
              .formatted(
                  findings.n() < findings.total() ? "The other values" : "The data",
                  isDetected() ? "differ" : "do not differ",
                  NumberText.brief(findings.p())));
    }
    text.append(
        "Its largest error in a probability is %s percentage points in this record"
            .formatted(NumberText.decimals(100 * error.observed(), 1)));
    if (!Double.isNaN(error.low())) {
      text.append(
          ", and %s to %s in the long run (95 %% interval); more than %s would matter"
              .formatted(
                  NumberText.decimals(100 * error.low(), 1),
                  NumberText.decimals(100 * error.high(), 1),
                  NumberText.brief(100 * criteria.tolerance())));
    }
    if (verdict().filter(v -> v == Verdict.UNDETECTED || v == Verdict.PERHAPS_SMALL).isPresent()) {
      text.append(". The record is too short to show that the model is close enough");
    }
    return text.append('.').toString();
  }

  private boolean isDetected() {
    return findings.p() <= criteria.significance();
  }

  private double outsideShare() {
    return findings.outside() / findings.total();
  }
}
