package org.solarstats.engine.steps;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solarstats.engine.Run;
import org.solarstats.engine.Tables;
import org.solarstats.engine.goodness.Synthetic;

/** The cases are rows of the coverage tables in docs: a warning where they fall short of 92 %. */
class NarrowIntervalsTest {
  @ParameterizedTest
  @CsvSource({
    "mixture, auto, 372, 0.9, true",
    "mixture, auto, 372, 0.8, true",
    "mixture, auto, 372, 0.5, false",
    "mixture, auto, 2000, 0.9, false",
    "beta, auto, 372, 0.9, false",
    "beta, none, 372, 0.5, true",
    "beta, none, 372, 0, false"
  })
  void ofAFitter(String command, String dependence, int n, double rho, boolean warned) {
    double[] kt = Synthetic.values(Synthetic.TWO_PEAKS, Synthetic.scores(n, rho, 1));
    Run fit = Run.step(command).with("dependence", dependence);
    if (command.equals("mixture")) {
      fit.with("components", 2);
    }
    assertThat(sayTooNarrow(fit.on(Tables.of("kt", kt)).warnings())).isEqualTo(warned);
  }

  @ParameterizedTest
  @CsvSource({
    "auto, 60, 0.9, true",
    "auto, 60, 0, false",
    "auto, 1826, 0.9, false",
    "auto, 24, 0.9, true",
    "none, 365, 0.5, true",
    "none, 365, 0, false",
    "newey-west, 365, 0.8, true",
    "newey-west, 1826, 0.3, false"
  })
  void ofARegression(String dependence, int n, double rho, boolean warned) {
    double[] x = Synthetic.scores(n, rho, 1);
    double[] errors = Synthetic.scores(n, rho, 2);
    String rows =
        IntStream.range(0, n)
            .mapToObj(i -> x[i] + "," + (0.5 + 0.1 * x[i] + 0.05 * errors[i]))
            .collect(Collectors.joining("\n", "x,kt\n", ""));
    Run fit = Run.step("regression").with("predictors", "x").with("dependence", dependence);
    assertThat(sayTooNarrow(fit.on(Tables.csv(rows)).warnings())).isEqualTo(warned);
  }

  private static boolean sayTooNarrow(List<String> warnings) {
    return warnings.stream().anyMatch(warning -> warning.contains("too narrow"));
  }
}
