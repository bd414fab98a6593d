package org.solarstats.engine.steps.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.solarstats.engine.distribution.Component;
import org.solarstats.engine.distribution.Mixture;
import org.solarstats.engine.fit.Bins;
import org.solarstats.engine.model.ModelColumns;
import org.solarstats.engine.table.Field;
import org.solarstats.engine.table.GroupKey;
import org.solarstats.engine.table.Schema;
import org.solarstats.engine.table.TableBuilder;

/**
 * The histogram of the values that one fit took.
 *
 * @param counts of the values that are not in a point mass
 * @param n of all values taken, those in a point mass too
 */
record Frequencies(Bins bins, double[] counts, double n) {
  static Schema schema(List<Field> groups) {
    List<Field> fields = new ArrayList<>(groups);
    fields.addAll(
        List.of(
            Field.text(ModelColumns.VARIABLE),
            Field.text(ModelColumns.FAMILY),
            Field.text(ModelColumns.METHOD),
            Field.integer("bin"),
            Field.number("bin_lower"),
            Field.number("bin_upper"),
            Field.number("midpoint"),
            Field.integer("count"),
            Field.number("observed"),
            Field.number("fitted"),
            Field.number("observed_density"),
            Field.number("fitted_density")));
    return Schema.of(fields);
  }

  double density(int bin) {
    return counts[bin] / n / bins.width();
  }

  /** The midpoint of the fullest bin, or of the first of several; NaN if all are empty. */
  double mode() {
    int fullest = 0;
    for (int bin = 1; bin < counts.length; bin++) {
      fullest = counts[bin] > counts[fullest] ? bin : fullest;
    }
    return counts[fullest] > 0 ? bins.midpoint(fullest) : Double.NaN;
  }

  /** A row for each bin and point mass. */
  void addTo(TableBuilder table, GroupKey group, String variable, GroupFit fitted) {
    String family = fitted.recipe().family().spelling();
    String method = fitted.recipe().method();
    Optional<Mixture> model = fitted.fit().model();
    List<Component> masses =
        model.stream()
            .flatMap(m -> m.components().stream())
            .filter(Component::isPointMass)
            .toList();
    double continuous = 1 - masses.stream().mapToDouble(Component::weight).sum();
    double[] shares = model.map(m -> bins.probabilities(m.continuousPart())).orElse(null);
    for (int bin = 0; bin < counts.length; bin++) {
      double share = shares == null ? Double.NaN : continuous * shares[bin];
      table.addFor(
          group,
          variable,
          family,
          method,
          bin + 1,
          bins.edge(bin),
          bins.edge(bin + 1),
          bins.midpoint(bin),
          counts[bin],
          counts[bin] / n,
          share,
          density(bin),
          share / bins.width());
    }
    for (Component mass : masses) {
      double x = mass.distribution().mean();
      double share = mass.weight();
      table.addFor(
          group,
          variable,
          family,
          method,
          null,
          x,
          x,
          x,
          Math.rint(share * n),
          share,
          share,
          null,
          null);
    }
  }
}
