package org.solarstats.engine.model.published;

import java.util.ArrayList;
import java.util.List;
import org.solarstats.engine.distribution.Family;
import org.solarstats.engine.distribution.Mixture;
import org.solarstats.engine.fit.mixture.PeakMethod;
import org.solarstats.engine.fit.mixture.Quadratic;
import org.solarstats.engine.model.published.Publication.Model;
import org.solarstats.engine.table.Field;
import org.solarstats.engine.table.Names;
import org.solarstats.engine.table.Table;

/** Five-minute kt, kb and kd at Botucatu, 1996 to 1999, from quadratics in air mass. */
public final class Botucatu {
  private static final Publication PAPER =
      new Publication(
          "Assunção, Escobedo and Oliveira (2003), Modelling frequency distributions of 5"
              + " minute-averaged solar radiation indexes using Beta probability functions");
  private static final double[] AIR_MASSES = {1, 1.5, 2, 3};

  /** Table 3: the mean, then each peak's mean and variance. */
  private static final List<Quadratic> CLEARNESS =
      List.of(
          through(0.5640, 0.5206, 0.4650, 0.4147),
          through(0.3593, 0.3053, 0.2371, 0.1709),
          through(0.0301, 0.0272, 0.0162, 0.0085),
          through(0.7589, 0.7234, 0.6650, 0.5806),
          through(0.0024, 0.0026, 0.0068, 0.0136));

  /** Table 6, in the same order. */
  private static final List<Quadratic> BEAM =
      List.of(
          new Quadratic(-0.0751, 0.313, 0.2388),
          new Quadratic(0.0007, 0.0008, 0.0218),
          new Quadratic(0.00004, -0.00005, 0.0003),
          new Quadratic(0.0099, -0.1195, 0.9984),
          new Quadratic(-0.0005, 0.0105, -0.0044));

  /** Eqs. 25 and 26: the mean and the variance. */
  private static final List<Quadratic> DIFFUSE =
      List.of(new Quadratic(0.0084, -0.047, 0.2708), new Quadratic(-0.0007, 0.0039, 0.0103));

  private Botucatu() {}

  public static Table table(List<String> variables, List<Double> airMasses) {
    List<Model> models = new ArrayList<>();
    for (String variable : variables) {
      for (double airMass : airMasses) {
        models.add(
            new Model("Botucatu", airMass, variable, model(variable, airMass), note(variable)));
      }
    }
    return PAPER.models(List.of(Field.number(Names.AIR_MASS_CLASS)), List.of(Family.BETA), models);
  }

  private static Mixture model(String variable, double airMass) {
    return switch (variable) {
      case Names.KT -> at(airMass, PeakMethod.TWO_PEAK, CLEARNESS, 1);
      case Names.KB -> at(airMass, PeakMethod.THREE_PART, BEAM, PeakMethod.beamCeiling(airMass));
      default -> at(airMass, PeakMethod.ONE_PEAK, DIFFUSE, 1);
    };
  }

  private static String note(String variable) {
    return switch (variable) {
      case Names.KT ->
          "Five-minute values. The quadratics are refitted to Table 3, because the "
              + "variances in Table 4 are misprinted.";
      case Names.KB ->
          "Five-minute values. The quadratics are those of Table 6, because Table 5 has"
              + " gaps. They are scaled back to kb by Eq. 18.";
      default -> "Five-minute values. Eqs. 25 and 26.";
    };
  }

  private static Mixture at(
      double airMass, PeakMethod method, List<Quadratic> curves, double upper) {
    double[] moments = curves.stream().mapToDouble(curve -> curve.at(airMass)).toArray();
    return method.model(moments, 0, upper).model().orElseThrow();
  }

  private static Quadratic through(double... values) {
    return Quadratic.through(AIR_MASSES, values);
  }
}
