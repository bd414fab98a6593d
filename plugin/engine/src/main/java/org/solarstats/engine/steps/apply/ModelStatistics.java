package org.solarstats.engine.steps.apply;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.solarstats.engine.distribution.Mixture;
import org.solarstats.engine.settings.Setting;
import org.solarstats.engine.settings.Settings;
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
      NumberLists.setting("exceeded", "Exceeded, in percent of the time", "50,90", 1, 99.999)
          .described(
              "For each percentage, gives the value that is exceeded so often: 90 gives the column"
                  + " p90. It describes single rows like those that were fitted, such as hours or"
                  + " days, and not monthly or yearly totals.")
          .inSection(SECTION);
  static final Setting<List<Double>> QUANTILES =
      NumberLists.setting("quantiles", "Quantiles", "", 0, 1)
          .described(
              "For each probability, gives the value that is not exceeded so often: 0.1 gives the"
                  + " column quantile_0.1, which equals p90.")
          .inSection(SECTION);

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
