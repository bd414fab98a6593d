package org.solarstats.engine.model.published;

import java.util.List;
import org.solarstats.engine.model.Predictor;
import org.solarstats.engine.model.published.Publication.Line;
import org.solarstats.engine.table.Names;
import org.solarstats.engine.table.Table;

/** Monthly mean H/H0 from temperature in °C at five Nigerian stations, 1980 to 1990. */
public final class Nigeria {
  private static final Publication PAPER =
      new Publication(
          "Falayi and Rabiu (2008), Prediction of clearness index for some Nigerian stations using"
              + " temperature data");
  private static final String TABLE_2 = "Table 2; monthly means.";
  private static final String NOT_TABLE_7 = TABLE_2 + " Table 7 misprints the intercept.";
  private static final String TABLE_6 = "Table 6; monthly means.";

  private Nigeria() {}

  public static Table fromMaximum() {
    return PAPER.lines(
        Names.KT,
        new Predictor.Variable(Names.T_MAX),
        List.of(
            new Line("Ikeja", -0.5324, 0.031, 0.8525, TABLE_2),
            new Line("Ilorin", -0.3703, 0.0268, 0.8798, TABLE_2),
            new Line("Ibadan", -0.3753, 0.0276, 0.7404, NOT_TABLE_7),
            new Line(
                "Port Harcourt",
                -0.5009,
                0.0303,
                0.7744,
                NOT_TABLE_7 + " R² is the square of the printed r; the tables have 0.7794."),
            new Line("Benin", -0.5270, 0.0297, 0.8599, NOT_TABLE_7 + " Eq. 18 has -0.52270.")));
  }

  public static Table fromMean() {
    return PAPER.lines(
        Names.KT,
        Predictor.Temperatures.MEAN,
        List.of(
            new Line("Ikeja", -0.7125, 0.0419, 0.7937, TABLE_6),
            new Line("Ilorin", -0.5145, 0.0373, 0.6619, TABLE_6),
            new Line(
                "Ibadan",
                -0.6226,
                0.0329,
                0.7060,
                TABLE_6
                    + " This equation is doubtful: it gives 0.27 at a mean of 27 °C, but the "
                    + "equation in the maximum temperature gives 0.48 at 31 °C."),
            new Line("Port Harcourt", -0.6223, 0.0389, 0.6699, TABLE_6),
            new Line(
                "Benin",
                -0.8424,
                0.04664,
                0.7982,
                TABLE_6 + " R² is the square of the printed r; Table 6 has 0.7798.")));
  }
}
