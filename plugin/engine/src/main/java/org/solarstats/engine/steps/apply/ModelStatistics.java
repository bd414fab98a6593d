package org.solarstats.engine.steps.apply;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.solarstats.engine.distribution.Mixture;
import org.solarstats.engine.settings.PickList;
import org.solarstats.engine.settings.Setting;
import org.solarstats.engine.settings.Settings;
import org.solarstats.engine.settings.Suggestion;
import org.solarstats.engine.steps.common.NumberLists;
import org.solarstats.engine.table.Field;
import org.solarstats.engine.text.NumberText;

/**
 * What is read off a model: its quantiles, and its functions at a value.
 *
 * @param exceeded percentages: 90 asks for P90, the value that is exceeded 90 % of the time
 * @param quantiles probabilities of not being exceeded
 */
record ModelStatistics(List<Double> exceeded, List<Double> quantiles) {
  static final String SECTION = "Distribution";

  static final Setting<List<Double>> EXCEEDED =
      NumberLists.setting("exceeded", "Exceedance probabilities", "50,90", 1, 99.999)
          .described(
              "For each percentage, a column gives the value that is exceeded with that"
                  + " probability. For example, 90 gives the column p90. These values describe"
                  + " single rows like those that were fitted, such as hours or days. They do not"
                  + " describe monthly or annual totals.")
          .inSection(SECTION)
          .inUnit("%")
          .pickedFrom(
              PickList.of(
                  new Suggestion("50,90", "P50 and P90"),
                  new Suggestion("10,50,90", "P10, P50 and P90"),
                  new Suggestion("50,75,90,95,99", "P50, P75, P90, P95 and P99"),
                  new Suggestion("", "None")))
          .withPlaceholder("For example, 50, 80, 99");
  static final Setting<List<Double>> QUANTILES =
      NumberLists.setting("quantiles", "Quantiles", "", 0, 1)
          .described(
              "For each probability, a column gives the value that is not exceeded with that"
                  + " probability. For example, 0.1 gives the column quantile_0.1, which equals p90.")
          .inSection(SECTION)
          .pickedFrom(
              PickList.of(
                  new Suggestion("", "None"),
                  new Suggestion("0.25,0.5,0.75", "Quartiles (0.25, 0.5 and 0.75)"),
                  new Suggestion("0.05,0.95", "0.05 and 0.95"),
                  new Suggestion("0.1,0.2,0.3,0.4,0.5,0.6,0.7,0.8,0.9", "Deciles (0.1 to 0.9)")))
          .withPlaceholder("For example, 0.025, 0.975");

  static final List<Field> AT_VALUE =
      Stream.of("density", "point_mass", "probability", "exceedance", "utilizability")
          .map(Field::number)
          .toList();

  static ModelStatistics of(Settings settings) {
    return new ModelStatistics(settings.get(EXCEEDED), settings.get(QUANTILES));
  }

  /** The cells of {@link #AT_VALUE}. */
  static double[] at(Mixture model, double x) {
    double mean = model.mean();
    return new double[] {
      model.density(x),
      model.mass(x),
      model.cdf(x),
      model.survival(x),
      mean > 0 ? model.excess(x) / mean : Double.NaN
    };
  }

  List<Field> overallFields() {
    List<Field> fields =
        new ArrayList<>(List.of(Field.number("model_mean"), Field.number("model_sd")));
    exceeded.forEach(percent -> fields.add(Field.number("p" + NumberText.exact(percent))));
    quantiles.forEach(
        probability -> fields.add(Field.number("quantile_" + NumberText.exact(probability))));
    return fields;
  }

  /** The cells of {@link #overallFields}. */
  double[] overall(Mixture model) {
    DoubleStream probabilities =
        DoubleStream.concat(
            exceeded.stream().mapToDouble(percent -> (100 - percent) / 100),
            quantiles.stream().mapToDouble(probability -> probability));
    return DoubleStream.concat(
            DoubleStream.of(model.mean(), model.sd()), probabilities.map(model::quantile))
        .toArray();
  }
}
