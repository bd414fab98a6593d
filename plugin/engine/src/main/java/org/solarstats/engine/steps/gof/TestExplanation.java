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
          "The model's range excludes %s of the %s values (%s %%)%s. "
              .formatted(
                  NumberText.count(findings.outside()),
                  NumberText.count(findings.total()),
                  NumberText.brief(100 * outsideShare()),
                  outsideShare() > criteria.tolerance()
                      ? ", and this fraction alone exceeds the tolerance"
                      : ""));
    }
    if (!Double.isNaN(findings.p())) {
      text.append(
          "%s %s significantly from the model (Cramér-von Mises test, p = %s). "
              .formatted(
                  findings.n() < findings.total() ? "The other values" : "The data",
                  isDetected() ? "differ" : "do not differ",
                  NumberText.brief(findings.p())));
    }
    text.append(
        "The model's and the observed cumulative distributions differ by up to %s"
            .formatted(NumberText.index(error.observed())));
    if (!Double.isNaN(error.low())) {
      text.append(
          " (95 %% confidence interval %s to %s), and the tolerance is %s"
              .formatted(
                  NumberText.index(error.low()),
                  NumberText.index(error.high()),
                  NumberText.brief(criteria.tolerance())));
    }
    if (verdict().filter(v -> v == Verdict.UNDETECTED || v == Verdict.PERHAPS_SMALL).isPresent()) {
      text.append(". The record is too short to show that the error is within the tolerance");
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
