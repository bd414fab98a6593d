package org.solarstats.engine.model.published;

import java.util.List;
import org.solarstats.engine.model.Predictor;
import org.solarstats.engine.model.published.Publication.Line;
import org.solarstats.engine.table.Names;
import org.solarstats.engine.table.Table;

/** The generalized Ångström equation H/Hc = γδ + βp at Norrköping, 1992. */
public final class Norrkoping {
  private static final Publication PAPER =
      new Publication(
          "Munkhammar and Widén, On a probability distribution convolution approach to clear-sky"
              + " index and a generalized Ångström equation");
  private static final String NOTE =
      "Eq. 13 and Section 3; Section 2's β = 0.69 is a slip. The sunshine fraction stands for p, the"
          + " share of minutes with a beam index above 0.01 while the sun is above 20°, which was"
          + " 0.69. Only the product γδ is printed, so there is no density.";

  private Norrkoping() {}

  public static Table table() {
    return PAPER.lines(
        Names.KC,
        new Predictor.Variable(Names.SUNSHINE_FRACTION),
        List.of(new Line("Norrköping", 0.32, 0.64, Double.NaN, NOTE)));
  }
}
