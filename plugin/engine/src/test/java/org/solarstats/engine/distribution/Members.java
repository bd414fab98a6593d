package org.solarstats.engine.distribution;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Ordinary and awkward members of each family. A new family does not compile without some. */
public final class Members {
  private Members() {}

  public static Stream<Parametric> all() {
    return Arrays.stream(Family.values()).flatMap(family -> of(family).stream());
  }

  static List<Parametric> of(Family family) {
    return switch (family) {
      case BETA ->
          List.of(
              new Beta(2.5, 4, 0.1, 1.5), new Beta(0.5, 1), new Beta(180, 70), new Beta(3e3, 2e3));
      case NORMAL -> List.of(new Normal(3, 0.7));
      case WEIBULL -> List.of(new Weibull(2.7, 4.1), new Weibull(0.8, 0.5), new Weibull(1, 1));
      case LOGISTIC -> List.of(new Logistic(3.7, 0.8));
      case LOGNORMAL -> List.of(new Lognormal(1.2, 0.4));
      case GAMMA -> List.of(new Gamma(3.2, 0.1, 0.64), new Gamma(0.6, 1, 0), new Gamma(1, 1, 0));
      case UNIFORM -> List.of(new Uniform(0.1, 0.7));
      case POINT_MASS -> List.of(new PointMass(0.25));
      case BENDT ->
          List.of(new Bendt(8, 0.05, 0.8), new Bendt(0, 0.05, 0.7), new Bendt(-2, 0.05, 0.7));
      case HOLLANDS_HUGET ->
          List.of(
              new HollandsHuget(12, 0.864),
              new HollandsHuget(1e-9, 0.864),
              new HollandsHuget(-30, 0.864));
    };
  }
}
