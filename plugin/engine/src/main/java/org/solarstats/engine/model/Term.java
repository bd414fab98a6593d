package org.solarstats.engine.model;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.solarstats.engine.model.Predictor.Temperatures;

/** What a coefficient multiplies: a power of a predictor, or 1. */
public record Term(Optional<Predictor> predictor, int power) {
  public static final Term INTERCEPT = new Term(Optional.empty(), 0);

  private static final String INTERCEPT_SPELLING = "intercept";

  /** Also as R and statsmodels write it. */
  private static final Pattern INTERCEPTS = Pattern.compile("(?i)intercept|\\(intercept\\)|const");

  private static final Pattern POWER = Pattern.compile("(.+?)\\s*\\^\\s*(\\d)");
  private static final String ENCLOSED_MEAN = "(" + Temperatures.MEAN.spelling() + ")";

  public static Term of(Predictor predictor, int power) {
    return new Term(Optional.of(predictor), power);
  }

  /** Reads what {@link #spelling} writes. */
  public static Term spelled(String spelling) {
    if (INTERCEPTS.matcher(spelling).matches()) {
      return INTERCEPT;
    }
    Matcher power = POWER.matcher(spelling);
    if (!power.matches()) {
      return of(Predictor.spelled(spelling), 1);
    }
    String base = power.group(1);
    return of(
        base.equals(ENCLOSED_MEAN) ? Temperatures.MEAN : Predictor.spelled(base),
        Integer.parseInt(power.group(2)));
  }

  /** "intercept", "t_max" or "sunshine_fraction^2". */
  public String spelling() {
    if (predictor.isEmpty()) {
      return INTERCEPT_SPELLING;
    }
    String base = predictor.get().spelling();
    // A column that is itself named "x^2" or "intercept" keeps its "^1", so as not to be misread.
    if (power == 1 && spelled(base).equals(this)) {
      return base;
    }
    return (predictor.get() == Temperatures.MEAN ? ENCLOSED_MEAN : base) + "^" + power;
  }
}
