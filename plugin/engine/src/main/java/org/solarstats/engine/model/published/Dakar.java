package org.solarstats.engine.model.published;

import java.util.ArrayList;
import java.util.List;
import org.solarstats.engine.distribution.Beta;
import org.solarstats.engine.distribution.Family;
import org.solarstats.engine.distribution.Mixture;
import org.solarstats.engine.model.published.Publication.Model;
import org.solarstats.engine.table.Field;
import org.solarstats.engine.table.Names;
import org.solarstats.engine.table.Table;

/** A Beta for each month's hourly kt and kd at Dakar-Hann, 1982. */
public final class Dakar {
  private static final Publication PAPER =
      new Publication(
          "Bashahu and Ntirandekura, Statistical analysis of hourly clearness index and diffuse"
              + " fraction data using beta probability density functions");
  private static final int APRIL = 4;

  /** Tables 1 and 2, from January: p and q of kt, then p and q of kd. */
  private static final double[][] PARAMETERS = {
    {1.5918, 1.0612, 2.3092, 9.8446},
    {2.3286, 1.6182, 3.7396, 11.8422},
    {2.7537, 1.6173, 6.2937, 19.9302},
    {2.6293, 1.6810, 3.6697, 12.2854},
    {1.3045, 0.7996, 3.6178, 10.2969},
    {1.6662, 1.2066, 3.7810, 9.7226},
    {1.9607, 1.9607, 4.5967, 13.0829},
    {2.4666, 3.1393, 3.8506, 15.4026},
    {2.2850, 2.1953, 3.1507, 11.1707},
    {1.4489, 1.1855, 1.2675, 4.2475},
    {1.5337, 1.4157, 1.2956, 4.3374},
    {1.5272, 1.4097, 1.4579, 5.1688}
  };

  private Dakar() {}

  public static Table table(List<String> variables) {
    List<Model> models = new ArrayList<>();
    for (String variable : variables) {
      int p = variable.equals(Names.KT) ? 0 : 2;
      for (int month = 1; month <= PARAMETERS.length; month++) {
        double[] row = PARAMETERS[month - 1];
        Mixture beta = Mixture.of(new Beta(row[p], row[p + 1]));
        models.add(new Model("Dakar", month, variable, beta, note(variable, month)));
      }
    }
    return PAPER.models(List.of(Field.integer(Names.MONTH)), List.of(Family.BETA), models);
  }

  private static String note(String variable, int month) {
    if (variable.equals(Names.KT)) {
      return "Table 1; hourly values.";
    }
    return "Table 2; hourly values. The paper's diffuse fraction is D/G0."
        + (month == APRIL
            ? " As printed, though p and q give an sd of 0.1022 where the table has 0.1055."
            : "");
  }
}
