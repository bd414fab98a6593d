package org.solarstats.engine.fit.interval;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.solarstats.engine.distribution.Component;
import org.solarstats.engine.distribution.Mixture;
import org.solarstats.engine.distribution.Parameter;
import org.solarstats.engine.distribution.Parametric;

/**
 * A number of one of a model's components, with the scale on which its error is nearest to normal.
 */
record Estimand(int component, String name, Scale scale, ToDoubleFunction<Component> reading) {
  /** Stretches the possible values over all numbers: a logit, a logarithm or no change. */
  record Scale(double lower, double upper) {
    static final Scale ANY = new Scale(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    static final Scale POSITIVE = new Scale(0, Double.POSITIVE_INFINITY);
    static final Scale SHARE = new Scale(0, 1);

    double of(double value) {
      if (Double.isFinite(upper)) {
        return Math.log((value - lower) / (upper - value));
      }
      return Double.isFinite(lower) ? Math.log(value - lower) : value;
    }

    double back(double scaled) {
      if (Double.isFinite(upper)) {
        return lower + (upper - lower) / (1 + Math.exp(-scaled));
      }
      return Double.isFinite(lower) ? lower + Math.exp(scaled) : scaled;
    }
  }

  /** The weights, means, standard deviations and estimated parameters of a model. */
  static List<Estimand> of(Mixture model) {
    List<Estimand> all = new ArrayList<>();
    for (int c = 0; c < model.components().size(); c++) {
      if (model.components().size() > 1) {
        all.add(new Estimand(c, ModelIntervals.WEIGHT, Scale.SHARE, Component::weight));
      }
      if (!model.components().get(c).isPointMass()) {
        addOwn(c, model.components().get(c).distribution(), all);
      }
    }
    return all;
  }

  private static void addOwn(int c, Parametric part, List<Estimand> all) {
    Scale support = new Scale(part.lower(), part.upper());
    all.add(new Estimand(c, Parameter.MEAN.column(), support, k -> k.distribution().mean()));
    all.add(new Estimand(c, Parameter.SD.column(), Scale.POSITIVE, k -> k.distribution().sd()));
    List<Parameter> parameters = part.family().parameters();
    for (Parameter parameter : parameters) {
      if (!parameter.isBound() && parameter != Parameter.MEAN && parameter != Parameter.SD) {
        int p = parameters.indexOf(parameter);
        Scale scale = parameter.isPositive() ? Scale.POSITIVE : Scale.ANY;
        all.add(new Estimand(c, parameter.column(), scale, k -> k.distribution().parameters()[p]));
      }
    }
  }

  /** Its value in a model, on its scale. */
  double in(Mixture model) {
    return scale.of(reading.applyAsDouble(model.components().get(component)));
  }
}
