package org.solarstats.engine.steps.gof;

import java.util.Locale;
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
          format(
              "The model has no place for %,.0f of the %,.0f values (%s %%)%s. ",
              findings.outside(),
              findings.total(),
              NumberText.brief(100 * outsideShare()),
              outsideShare() > criteria.tolerance() ? ", which alone is enough to matter" : ""));
    }
    if (!Double.isNaN(findings.p())) {
      text.append(
          format(
              "%s %s from the model by more than chance (p = %s). ",
              findings.n() < findings.total() ? "The other values" : "The data",
              isDetected() ? "differ" : "do not differ",
              NumberText.brief(findings.p())));
    }
    text.append(
        format(
            "Its largest error in a probability is %.1f percentage points in this record",
            100 * error.observed()));
    if (!Double.isNaN(error.low())) {
      text.append(
          format(
              ", and %.1f to %.1f in the long run (95 %% interval); more than %s would matter",
              100 * error.low(), 100 * error.high(), NumberText.brief(100 * criteria.tolerance())));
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

  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
