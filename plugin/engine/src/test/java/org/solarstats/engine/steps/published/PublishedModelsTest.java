package org.solarstats.engine.steps.published;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.solarstats.engine.steps.ResultCells.assertCells;
import static org.solarstats.engine.steps.ResultCells.assertCellsWithin;

import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.numbers.gamma.Gamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solarstats.engine.Run;
import org.solarstats.engine.Tables;
import org.solarstats.engine.table.Table;

/** Checks each transcribed number against other numbers that the same paper prints. */
class PublishedModelsTest {

  private static Table published(String model) {
    return Run.step("published").with("model", model).on().table();
  }

  private static Table everyNth(Table table, int first, int step) {
    return table.take(
        IntStream.iterate(first, row -> row < table.size(), row -> row + step).toArray());
  }

  private static double[] roots(double... variances) {
    return Arrays.stream(variances).map(Math::sqrt).toArray();
  }

  /** Tables 1 and 2 of Bashahu and Ntirandekura. April's kd has a printed sd of 0.1055. */
  @Test
  void dakarsBetasHaveThePrintedMeansAndSds() {
    Table kt = published("dakar-kt");
    assertCellsWithin(1e-4, kt, "mean", .60, .59, .63, .61, .62, .58, .50, .44, .51, .55, .52, .52);
    assertCellsWithin(
        2e-4, kt, "sd", .2562, .2210, .2083, .2116, .2755, .2507, .2253, .1931, .2136, .2610, .2513,
        .2519);
    Table kd = published("dakar-kd");
    assertCellsWithin(2e-4, kd, "mean", .19, .24, .24, .23, .26, .28, .26, .20, .22, .23, .23, .22);
    assertCellsWithin(
        3e-4, kd, "sd", .1083, .1051, .0820, .1022, .1137, .1180, .1015, .0891, .1056, .1651, .1633,
        .1499);
    assertThat(kd.texts("note")[3]).contains("0.1055");
    assertThat(published("dakar").size()).isEqualTo(24);
  }

  /** Tables 3, 5 and 7 of Assunção et al., to within what a quadratic can follow. */
  @Test
  void botucatusModelsFollowTheMeasuredMoments() {
    Table kt = published("botucatu-kt");
    assertCellsWithin(0.009, everyNth(kt, 0, 2), "mean", .3593, .3053, .2371, .1709);
    assertCellsWithin(0.009, everyNth(kt, 0, 2), "sd", roots(.0301, .0272, .0162, .0085));
    assertCellsWithin(0.009, everyNth(kt, 1, 2), "mean", .7589, .7234, .6650, .5806);
    assertCellsWithin(0.009, everyNth(kt, 1, 2), "sd", roots(.0024, .0026, .0068, .0136));
    Table whole = Run.step("apply").on(kt).tables().get(1);
    assertCellsWithin(0.009, whole, "model_mean", .5640, .5206, .4650, .4147);

    Table kb = published("botucatu-kb");
    assertCells(everyNth(kb, 0, 3), "upper", 0.75, 0.715, 0.68, 0.61);
    assertCellsWithin(
        0.01, everyNth(kb, 2, 3), "mean", .8765 * .75, .8470 * .715, .7954 * .68, .7298 * .61);
    Table ends = everyNth(kb, 0, 9);
    assertCellsWithin(0.0015, ends, "sd", Math.sqrt(.00034) * .75, Math.sqrt(.00054) * .61);
    assertCellsWithin(0.006, everyNth(kb, 1, 9), "weight", 1 - .475, 1 - .507);
    assertCellsWithin(
        0.01, everyNth(kb, 2, 9), "sd", Math.sqrt(.0072) * .75, Math.sqrt(.0228) * .61);
    assertThat(kb.numbers("mean")[6]).isCloseTo(.0264 * .68, within(2e-4));

    Table kd = published("botucatu-kd");
    assertCellsWithin(0.0025, kd, "mean", .233, .217, .212, .205);
    assertCellsWithin(0.001, kd, "sd", roots(.01344, .01476, .01523, .01593));
  }

  @Property(seed = "1", tries = 50)
  void botucatuHasAllThreeModelsAtAnyAirMass(
      @ForAll @DoubleRange(min = 1, max = 3) double airMass) {
    Table table =
        Run.step("published").with("model", "botucatu").with("air-masses", airMass).on().table();
    assertThat(Arrays.stream(table.numbers("weight")).sum()).isCloseTo(3, within(1e-12));
  }

  /** Chang's Eqs. 3, 4 and 7, and the coefficients of variation of Table 1. */
  @Test
  void taiwansParametersFollowFromTheMeansAndSds() {
    Table table = published("taiwan");
    double[] percentages = {36.02, 18.83, 20.46, 21.84, 39.44, 30.65};
    assertThat(table.size()).isEqualTo(18);
    for (int station = 0; station < percentages.length; station++) {
      int row = 3 * station;
      double mean = table.numbers("mean")[row + 2];
      double sd = table.numbers("sd")[row + 2];
      double shape = table.numbers("shape")[row];
      assertThat(100 * sd / mean).isCloseTo(percentages[station], within(0.02));
      assertThat(shape).isCloseTo(Math.pow(sd / mean, -1.086), withinPercentage(1.1));
      assertThat(table.numbers("scale")[row])
          .isCloseTo(mean / Gamma.value(1 + 1 / shape), withinPercentage(0.1));
      assertThat(table.numbers("scale")[row + 1])
          .isCloseTo(Math.sqrt(3) * sd / Math.PI, withinPercentage(0.1));
    }
  }

  /** The r and the equations are those of Falayi and Rabiu's text, at 31 °C and a mean of 27 °C. */
  @ParameterizedTest
  @CsvSource({
    "nigeria-t-max,0,Ikeja,0.9233,0.4286",
    "nigeria-t-max,1,Ilorin,0.9380,0.4605",
    "nigeria-t-max,2,Ibadan,0.8604,0.4803",
    "nigeria-t-max,3,Port Harcourt,0.8800,0.4384",
    "nigeria-t-max,4,Benin,0.9273,0.3937",
    "nigeria-t-mean,0,Ikeja,0.8909,0.4188",
    "nigeria-t-mean,1,Ilorin,0.8136,0.4926",
    "nigeria-t-mean,2,Ibadan,0.8402,0.2657",
    "nigeria-t-mean,3,Port Harcourt,0.8188,0.4280",
    "nigeria-t-mean,4,Benin,0.8934,0.41688"
  })
  void nigeriasLinesApplyAndHaveThePrintedCorrelations(
      String model, int place, String station, double r, double kt) {
    Table lines = published(model);
    assertThat(lines.numbers("r2")[2 * place]).isCloseTo(r * r, within(6e-4));
    Table month = Tables.csv("t_max,t_min\n31,23");
    assertCells(
        Run.step("apply").with("use", "model=" + station).on(month, lines).table(),
        "predicted",
        kt);
  }

  /**
   * Both lines of a station share one sd of kt, RMSE/√(1 − R²), so Table 4 gives Table 5. It does
   * for these three stations, and not for Ilorin or Benin.
   */
  @ParameterizedTest
  @CsvSource({"0,0.023468,0.027754,0.2", "2,0.036014,0.038370,0.2", "3,0.028941,0.035805,2.5"})
  void nigeriasErrorsFollowFromTheR2(int place, double ofMaximum, double ofMean, double percent) {
    double unexplained = 1 - published("nigeria-t-mean").numbers("r2")[2 * place];
    double sd = ofMaximum / Math.sqrt(1 - published("nigeria-t-max").numbers("r2")[2 * place]);
    assertThat(sd * Math.sqrt(unexplained)).isCloseTo(ofMean, withinPercentage(percent));
  }

  @Test
  void norrkopingsEquationGivesItsRatio() {
    Table year = Tables.csv("sunshine_fraction,ghi_clear\n.69,500");
    Table applied = Run.step("apply").on(year, published("norrkoping")).table();
    assertCells(applied, "predicted", 0.7616);
    assertCells(applied, "predicted_irradiance", 380.8);
  }
}
