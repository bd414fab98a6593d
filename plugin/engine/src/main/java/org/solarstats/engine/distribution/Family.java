package org.solarstats.engine.distribution;

import static org.solarstats.engine.distribution.Parameter.ALPHA;
import static org.solarstats.engine.distribution.Parameter.LAMBDA;
import static org.solarstats.engine.distribution.Parameter.LOCATION;
import static org.solarstats.engine.distribution.Parameter.LOWER;
import static org.solarstats.engine.distribution.Parameter.MEAN;
import static org.solarstats.engine.distribution.Parameter.MEAN_LOG;
import static org.solarstats.engine.distribution.Parameter.SCALE;
import static org.solarstats.engine.distribution.Parameter.SD;
import static org.solarstats.engine.distribution.Parameter.SD_LOG;
import static org.solarstats.engine.distribution.Parameter.SHAPE;
import static org.solarstats.engine.distribution.Parameter.SHIFT;
import static org.solarstats.engine.distribution.Parameter.UPPER;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;

/** The families that a model table can hold. Their spellings are permanent. */
@SuppressWarnings("ImmutableEnumChecker") // The lists and functions are immutable.
public enum Family {
  BETA("Beta", p -> new Beta(p[0], p[1], p[2], p[3]), ALPHA, Parameter.BETA, LOWER, UPPER),
  NORMAL("Normal", p -> new Normal(p[0], p[1]), MEAN, SD),
  WEIBULL("Weibull", p -> new Weibull(p[0], p[1]), SHAPE, SCALE),
  LOGISTIC("Logistic", p -> new Logistic(p[0], p[1]), LOCATION, SCALE),
  LOGNORMAL("Lognormal", p -> new Lognormal(p[0], p[1]), MEAN_LOG, SD_LOG),
  GAMMA("Gamma", p -> new Gamma(p[0], p[1], p[2]), SHAPE, SCALE, SHIFT),
  UNIFORM("Uniform", p -> new Uniform(p[0], p[1]), LOWER, UPPER),
  POINT_MASS("Point mass", p -> new PointMass(p[0]), LOCATION),
  BENDT("Bendt", p -> new Bendt(p[0], p[1], p[2]), LAMBDA, LOWER, UPPER),
  HOLLANDS_HUGET("Hollands-Huget", p -> new HollandsHuget(p[0], p[1]), LAMBDA, UPPER);

  private final String label;
  private final Function<double[], Parametric> constructor;
  private final List<Parameter> parameters;

  Family(String label, Function<double[], Parametric> constructor, Parameter... parameters) {
    this.label = label;
    this.constructor = constructor;
    this.parameters = List.of(parameters);
  }

  /** The family of this spelling, whatever its case, spaces and hyphens. */
  public static Optional<Family> spelled(String text) {
    String letters = text.replaceAll("[\\s_\\-–]", "");
    return Arrays.stream(values())
        .filter(family -> family.name().replace("_", "").equalsIgnoreCase(letters))
        .findFirst();
  }

  public String spelling() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public String label() {
    return label;
  }

  public List<Parameter> parameters() {
    return parameters;
  }

  /** The value of a parameter that a typed-in model may leave out. */
  public OptionalDouble standard(Parameter parameter) {
    // The bounds of the two clearness families are not 0 and 1, so they have to be given.
    return this == BENDT || this == HOLLANDS_HUGET ? OptionalDouble.empty() : parameter.standard();
  }

  /**
   * The member with these values of {@link #parameters()}.
   *
   * @throws IllegalArgumentException if there is none
   */
  public Parametric of(double... values) {
    if (values.length != parameters.size()) {
      throw new IllegalArgumentException(label + " takes " + parameters);
    }
    return constructor.apply(values);
  }

  /** The largest value of a parameter at which the distribution function's series converges. */
  public double largest(Parameter parameter) {
    return switch (parameter) {
      case ALPHA, BETA -> 1e15;
      case SHAPE -> this == GAMMA ? 1e9 : Double.MAX_VALUE;
      default -> Double.MAX_VALUE;
    };
  }
}
