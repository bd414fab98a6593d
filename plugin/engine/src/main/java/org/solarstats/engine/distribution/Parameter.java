package org.solarstats.engine.distribution;

import java.util.Locale;
import java.util.OptionalDouble;

/** The parameters of all families. Their names are columns of model tables, so are permanent. */
public enum Parameter {
  ALPHA("α"),
  BETA("β"),
  SHAPE("shape"),
  LOCATION("location"),
  SCALE("scale"),
  SHIFT("shift"),
  MEAN_LOG("mean log"),
  SD_LOG("sd log"),
  LAMBDA("λ"),
  LOWER("lower"),
  UPPER("upper"),
  MEAN("mean"),
  SD("sd");

  /** No distribution has this value of a parameter. */
  public static final class Impossible extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final Parameter parameter;

    Impossible(Parameter parameter, String message) {
      super(message);
      this.parameter = parameter;
    }

    public Parameter parameter() {
      return parameter;
    }
  }

  private final String symbol;

  Parameter(String symbol) {
    this.symbol = symbol;
  }

  public String column() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** For figures. */
  public String symbol() {
    return symbol;
  }

  public boolean isPositive() {
    return switch (this) {
      case ALPHA, BETA, SHAPE, SCALE, SD_LOG, SD -> true;
      default -> false;
    };
  }

  /** Whether it places the support, and so is set beforehand rather than estimated. */
  public boolean isBound() {
    return standard().isPresent();
  }

  /** The value of a bound that a typed-in model leaves out. */
  OptionalDouble standard() {
    return switch (this) {
      case LOWER, SHIFT -> OptionalDouble.of(0);
      case UPPER -> OptionalDouble.of(1);
      default -> OptionalDouble.empty();
    };
  }

  /** Whether a distribution can have this value. */
  public boolean allows(double value) {
    return Double.isFinite(value) && (value > 0 || !isPositive());
  }

  void require(double value) {
    if (!allows(value)) {
      throw new Impossible(this, column() + " cannot be " + value);
    }
  }

  static void requireBounds(double lower, double upper) {
    LOWER.require(lower);
    UPPER.require(upper);
    if (lower >= upper) {
      throw new Impossible(
          UPPER, "the lower bound " + lower + " is not below the upper bound " + upper);
    }
  }
}
