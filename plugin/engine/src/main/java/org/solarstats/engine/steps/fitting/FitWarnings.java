package org.solarstats.engine.steps.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.solarstats.engine.distribution.Family;
import org.solarstats.engine.fit.Domain;
import org.solarstats.engine.fit.Fit;
import org.solarstats.engine.fit.Sample;
import org.solarstats.engine.fit.SingleFamily;
import org.solarstats.engine.run.Monitor;
import org.solarstats.engine.table.NumberColumn;

/**
 * What a user must know of a fitter's results: a message for each kind of trouble, not each group.
 */
record FitWarnings(
    String variable, double chosenUpper, List<List<Finding>> byGroup, Monitor monitor) {
  /** Rounding to a step h adds h²/12 to the variance: 2 % at this many standard deviations. */
  private static final double COARSE_STEP = 0.5;

  /** Fewer observations for each distinct value than this may be chance rather than rounding. */
  private static final double TIES = 4;

  private static final int MOST_LEVELS = 40;

  void give() {
    List<Finding> all = byGroup.stream().flatMap(List::stream).toList();
    if (all.isEmpty()) {
      monitor.warn("The table has no rows to fit.");
    }
    byDomain().forEach(this::ofBounds);
    some(
        all,
        f -> !f.fitted().fit().status().equals(Fit.OK),
        f -> f.fitted().fit().status(),
        "Fits that failed or are doubtful",
        "See the column 'status'.");
    some(
        all,
        f -> f.fitted().fit().model().isPresent() && !Double.isFinite(f.evidence().logLikelihood()),
        f -> f.fitted().recipe().family().spelling(),
        "Models with no likelihood",
        "Some values lie where the model's density is zero or infinite, so AIC and BIC are empty.");
    some(
        all,
        FitWarnings::isCoarse,
        f -> "steps of " + DensityFigure.rounded(step(f.group().sample())),
        "Fits to coarsely rounded values",
        "The values are taken as exact, so the spread may be off by several per cent or more.");
    if (byGroup.stream()
        .anyMatch(fits -> fits.stream().map(f -> f.evidence().n()).distinct().count() > 1)) {
      monitor.warn(
          "The families were fitted to different numbers of values (see the column 'n'), and"
              + " likelihood, AIC and BIC compare only fits to the same values.");
    }
  }

  /** The bounds and the family do not change with the group, unless the method sets them. */
  private Map<Domain, List<Finding>> byDomain() {
    Map<Domain, List<Finding>> found = new LinkedHashMap<>();
    for (List<Finding> fits : byGroup) {
      fits.stream()
          .collect(
              Collectors.groupingBy(
                  f -> f.fitted().recipe().domain(), LinkedHashMap::new, Collectors.toList()))
          .forEach(
              (domain, same) ->
                  found.computeIfAbsent(domain, d -> new ArrayList<>()).add(same.get(0)));
    }
    return found;
  }

  private void ofBounds(Domain domain, List<Finding> fits) {
    // Below, on the lower bound, between, on the upper bound, above.
    double[] counts = new double[5];
    for (Finding found : fits) {
      Sample sample = found.group().sample();
      for (int i = 0; i < sample.size(); i++) {
        double x = sample.values()[i];
        int place =
            x < domain.lower()
                ? 0
                : x == domain.lower() ? 1 : x < domain.upper() ? 2 : x == domain.upper() ? 3 : 4;
        counts[place] += sample.count(i);
      }
    }
    boolean excluded = domain.ends() == Domain.Ends.EXCLUDE;
    double onBounds = excluded ? counts[1] + counts[3] : 0;
    double affected = counts[0] + counts[4] + onBounds;
    if (affected == 0) {
      return;
    }
    String lower = NumberColumn.format(domain.lower());
    String upper = NumberColumn.format(domain.upper());
    StringBuilder places = new StringBuilder();
    append(places, counts[0], "below " + lower);
    append(places, excluded ? counts[1] : 0, "exactly " + lower);
    append(places, excluded ? counts[3] : 0, "exactly " + upper);
    append(places, counts[4], "above " + upper);
    boolean clipped = domain.ends() == Domain.Ends.CLIP;
    boolean beta =
        fits.get(0).fitted().recipe().family() == Family.BETA && domain.upper() == chosenUpper;
    monitor.warn(
        String.format(
            Locale.ROOT,
            "%,.0f of %,.0f values of %s %s %s: %s.%s%s",
            affected,
            Arrays.stream(counts).sum(),
            variable,
            affected == 1 ? "was" : "were",
            clipped ? "taken as lying on a bound" : "left out",
            places,
            onBounds > 0
                ? " To keep those on a bound, set " + FitterSettings.ENDS + " to mass."
                : "",
            counts[4] > 0 && beta && !clipped
                ? " If those above are real, raise " + FitterSettings.UPPER + "."
                : ""));
  }

  private static void append(StringBuilder places, double count, String place) {
    if (count > 0) {
      places.append(places.isEmpty() ? "" : ", ");
      places.append(String.format(Locale.ROOT, "%,.0f %s", count, place));
    }
  }

  private void some(
      List<Finding> all,
      Predicate<Finding> troubled,
      Function<Finding, String> detail,
      String kind,
      String advice) {
    List<Finding> found = all.stream().filter(troubled).toList();
    if (!found.isEmpty()) {
      monitor.warn(
          String.format(
              Locale.ROOT,
              "%s: %,d of %,d (%s%s: %s). %s",
              kind,
              found.size(),
              all.size(),
              found.size() > 1 ? "first, " : "",
              found.get(0).group().key(),
              detail.apply(found.get(0)),
              advice));
    }
  }

  private static boolean isCoarse(Finding found) {
    return found.fitted().fit().model().isPresent()
        && !found.fitted().recipe().method().equals(SingleFamily.BINNED_MOMENTS)
        && step(found.group().sample()) > COARSE_STEP * found.evidence().sd();
  }

  /** The least gap between the values if they are few and much repeated, else 0. */
  private static double step(Sample sample) {
    double[] levels =
        Arrays.stream(sample.values()).distinct().limit(MOST_LEVELS + 1).sorted().toArray();
    if (levels.length > MOST_LEVELS || sample.n() < TIES * levels.length) {
      return 0;
    }
    double step = Double.POSITIVE_INFINITY;
    for (int i = 1; i < levels.length; i++) {
      step = Math.min(step, levels[i] - levels[i - 1]);
    }
    return step;
  }
}
