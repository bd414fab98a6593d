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
  enum Scale {
    LINEAR,
    LOG,
    LOGIT;

    double of(double value) {
      return switch (this) {
        case LINEAR -> value;
        case LOG -> Math.log(value);
        case LOGIT -> Math.log(value / (1 - value));
      };
    }

    double back(double scaled) {
      return switch (this) {
        case LINEAR -> scaled;
        case LOG -> Math.exp(scaled);
        case LOGIT -> 1 / (1 + Math.exp(-scaled));
      };
    }
  }

  /** The weights, means, standard deviations and estimated parameters of a model. */
  static List<Estimand> of(Mixture model) {
    List<Estimand> all = new ArrayList<>();
    for (int c = 0; c < model.components().size(); c++) {
      if (model.components().size() > 1) {
        all.add(new Estimand(c, Intervals.WEIGHT, Scale.LOGIT, Component::weight));
      }
      if (!model.components().get(c).isPointMass()) {
        addOwn(c, model.components().get(c).distribution(), all);
      }
    }
    return all;
  }

  private static void addOwn(int c, Parametric part, List<Estimand> all) {
    all.add(new Estimand(c, Parameter.MEAN.column(), Scale.LINEAR, k -> k.distribution().mean()));
    all.add(new Estimand(c, Parameter.SD.column(), Scale.LOG, k -> k.distribution().sd()));
    List<Parameter> parameters = part.family().parameters();
    for (Parameter parameter : parameters) {
      if (!parameter.isBound() && parameter != Parameter.MEAN && parameter != Parameter.SD) {
        int p = parameters.indexOf(parameter);
        Scale scale = parameter.isPositive() ? Scale.LOG : Scale.LINEAR;
        all.add(new Estimand(c, parameter.column(), scale, k -> k.distribution().parameters()[p]));
      }
    }
  }

  /** Its value in a model, on its scale. */
  double in(Mixture model) {
    return scale.of(reading.applyAsDouble(model.components().get(component)));
  }
}
