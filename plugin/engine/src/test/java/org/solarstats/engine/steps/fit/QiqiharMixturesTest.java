package org.solarstats.engine.steps.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.solarstats.engine.Run;
import org.solarstats.engine.Shared;
import org.solarstats.engine.distribution.Mixture;
import org.solarstats.engine.model.ModelReader;
import org.solarstats.engine.model.StoredModel;
import org.solarstats.engine.table.Table;

/** The Mixture Fitter on a year of real five-minute indices. */
class QiqiharMixturesTest {
  private final Table data = Shared.reference("qiqihar-5min-indices.csv");

  private static Run byClass() {
    return Run.step("mixture").with("by", "air_mass_class");
  }

  private static Table where(Table table, String column, double value) {
    double[] cells = table.numbers(column);
    return table.take(IntStream.range(0, cells.length).filter(i -> cells[i] == value).toArray());
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void reachesTheBestOfSciPysTwentyStarts(int size) {
    Table expected = where(Shared.reference("qiqihar-beta-mixtures.csv"), "components", size);
    Table found = byClass().with("components", size).on(data).table();
    double[] classes = Arrays.stream(expected.numbers("air_mass_class")).distinct().toArray();
    assertThat(classes).hasSizeGreaterThan(2);
    for (double airMass : classes) {
      Table peer = where(expected, "air_mass_class", airMass);
      Table ours = where(found, "air_mass_class", airMass);
      assertThat(ours.texts("status")).containsOnly("ok");
      for (String column : new String[] {"n", "log_likelihood", "weight", "alpha", "beta"}) {
        assertThat(ours.numbers(column)).containsExactly(peer.numbers(column), within(0.005));
      }
    }
  }

  @Test
  void theChosenSizesFitEveryClassWithoutASpike() {
    Run.Done done = byClass().on(data);
    assertThat(done.tables().get(2).texts("criterion")).containsOnly("held-out days");
    assertThat(done.table().texts("status")).containsOnly("ok");
    assertThat(Arrays.stream(done.table().numbers("sd"))).allMatch(sd -> sd > 0.01);
    assertThat(Arrays.stream(done.table().numbers("weight"))).allMatch(weight -> weight > 0.1);
    assertThat(ModelReader.read(done.table(), message -> {}))
        .hasSize(4)
        .allSatisfy(model -> assertThat(distance(model)).isLessThanOrEqualTo(0.03));
  }

  /** Kolmogorov and Smirnov's. */
  private double distance(StoredModel stored) {
    Mixture model = stored.model().orElseThrow();
    double airMass = Double.parseDouble(String.valueOf(stored.group().cells().get(0)));
    double[] kt =
        Arrays.stream(where(data, "air_mass_class", airMass).numbers("kt")).sorted().toArray();
    return IntStream.range(0, kt.length)
        .mapToDouble(i -> Math.abs(model.cdf(kt[i]) - (i + 0.5) / kt.length) + 0.5 / kt.length)
        .max()
        .orElseThrow();
  }

  @Test
  void thePeaksMomentsAgreeWithNumPy() {
    Table peaks = byClass().with("method", "two-peak").with("cut", 0.5).on(data).tables().get(3);
    Table second = where(peaks, "air_mass_class", 2);
    double[] found =
        Arrays.stream(new String[] {"mean", "mean_1", "variance_1", "mean_2", "variance_2"})
            .mapToDouble(name -> second.numbers(name)[0])
            .toArray();
    assertThat(found)
        .containsExactly(
            new double[] {0.5805750452, 0.2856958921, 0.0171228130, 0.7039266479, 0.0061742902},
            within(1e-9));
  }
}
