package org.solarstats.engine.steps.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.solarstats.engine.Run;
import org.solarstats.engine.Shared;
import org.solarstats.engine.Tables;
import org.solarstats.engine.figure.Layer;
import org.solarstats.engine.fit.Domain;
import org.solarstats.engine.model.ModelReader;
import org.solarstats.engine.run.InputException;
import org.solarstats.engine.table.Table;

class DistributionFitterTest {
  private static final Table DAYS =
      Tables.of("h_kwh", 1.04, 1.29, 0.89, 2.31, 3.62, 4.75, 2.2, 5.9, 3.1, 2.66, 7.02, 4.1);

  @Test
  void fitsSeveralFamiliesOnTheSameBins() {
    Run.Done done =
        Run.step("distribution").with("family", "weibull,normal").with("bins", 2).on(DAYS);
    assertThat(done.table().texts("family")).containsExactly("weibull", "normal");
    assertThat(done.tables().get(1).numbers("count")).containsExactly(8, 4, 8, 4);
    assertThat(done.figures().get(0).panels().get(0).layers())
        .extracting(Layer::label)
        .containsExactly("Observed", "Weibull", "Normal");
    assertThat(done.warnings()).isEmpty();
  }

  /** SciPy's {@code skew}, and {@code kurtosis} with {@code fisher=False}. */
  @Test
  void givesChangsDescriptiveStatistics() {
    Table model = Run.step("distribution").with("method", "moments").on(DAYS).table();
    assertThat(model.numbers("sample_cv")[0]).isCloseTo(1.9305110016 / 3.24, within(1e-9));
    assertThat(model.numbers("sample_skewness")[0]).isCloseTo(0.5780056593, within(1e-9));
    assertThat(model.numbers("sample_kurtosis")[0]).isCloseTo(2.3591257933, within(1e-9));
    assertThat(model.numbers("shape")[0])
        .isCloseTo(Math.pow(1.9305110016 / 3.24, -1.086), within(1e-9));
  }

  @Test
  void warnsWhenFamiliesTakeDifferentValues() {
    Table data = Tables.of("h_mj", 0, 4, 9, 11, 17);
    Run run = Run.step("distribution").with("family", "gamma,normal");
    Run.Done apart = run.on(data);
    assertThat(apart.table().numbers("n")).containsExactly(4, 5);
    assertThat(apart.warnings().get(0)).contains("1 of 5 values of h_mj was left out for gamma");
    assertThat(apart.warnings())
        .hasSize(2)
        .last()
        .asString()
        .contains("different numbers of values");
    Run.Done alike = run.with("ends", "mass").on(data);
    assertThat(alike.table().numbers("weight")).containsExactly(0.2, 0.8, 0.2, 0.8);
    assertThat(alike.warnings()).isEmpty();
  }

  @Test
  void aValueThatBendtCallsImpossibleLeavesNoLikelihood() {
    Run.Done done =
        Run.step("distribution")
            .with("family", "bendt,hollands-huget")
            .on(Tables.of("kt", .2, .5, .8));
    assertThat(done.table().texts("method")).containsOnly("moments");
    assertThat(done.table().numbers("aic")[0]).isNaN();
    assertThat(done.table().numbers("aic")[1])
        .isCloseTo(2 - 2 * done.table().numbers("log_likelihood")[1], within(1e-12));
    assertThat(done.warnings())
        .singleElement()
        .asString()
        .contains("log-likelihood is not defined", "bendt");
  }

  @Provide
  Arbitrary<List<Double>> awkward() {
    return Arbitraries.oneOf(
            Arbitraries.of(
                0.0,
                -0.0,
                1.0,
                0.5,
                Math.nextUp(0.5),
                Math.nextDown(1.0),
                1e-300,
                Double.MIN_VALUE,
                -9999.0,
                9.9e37,
                1e200,
                Double.MAX_VALUE,
                -Double.MAX_VALUE,
                Double.NaN,
                Double.POSITIVE_INFINITY),
            Arbitraries.doubles().between(0, 1).ofScale(3),
            Arbitraries.doubles().between(0, 1).ofScale(1))
        .list()
        .ofMaxSize(30);
  }

  @Property(tries = 100, seed = "1")
  void anyValuesGiveModelsThatReadBackOrAStatus(
      @ForAll("awkward") List<Double> values,
      @ForAll Domain.Ends ends,
      @ForAll boolean likelihood) {
    Table model =
        Run.step("distribution")
            .with("family", "weibull,logistic,normal,lognormal,gamma,beta,bendt,hollands-huget")
            .with("method", likelihood ? "mle" : "moments")
            .with("ends", ends.spelling())
            .on(Tables.of("kt", values.stream().mapToDouble(x -> x).toArray()))
            .table();
    assertThat(ModelReader.read(model, warning -> {}))
        .hasSize(8)
        .allMatch(stored -> stored.model().isPresent() == stored.status().equals("ok"));
  }

  @Test
  void warnsOfAMissingValueCodeButNotOfAnOrdinary999() {
    Run run = Run.step("distribution").with("family", "normal");
    assertThat(run.on(Tables.of("h_wh", 400, -9999, 600, -9999)).warnings())
        .singleElement()
        .asString()
        .contains("code for a missing value", "-9999");
    assertThat(run.on(Tables.of("h_wh", 400, 999, 600)).warnings()).isEmpty();
  }

  @Test
  void needsAFamily() {
    assertThatThrownBy(() -> Run.step("distribution").with("family", "").on(DAYS))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("at least one family");
  }

  @Test
  void matchesSciPyOnMannheim() {
    Table expected = Shared.reference("mannheim-distributions.csv");
    Table model =
        Run.step("distribution").on(Shared.reference("mannheim-daily-indices.csv")).table();
    assertThat(model.texts("family")).containsExactly(expected.texts("family"));
    for (String column : List.of("n", "mean", "sd", "log_likelihood")) {
      for (int row = 0; row < expected.size(); row++) {
        assertThat(model.numbers(column)[row])
            .isCloseTo(expected.numbers(column)[row], withinPercentage(1e-3));
      }
    }
  }

  @Test
  void momentsOfNearlyEqualValuesGiveAStatus() {
    Table models =
        Run.step("distribution")
            .with("column", "kt")
            .with("family", "beta,gamma")
            .with("method", "moments")
            .on(Tables.of("kt", 0.5, 0.5 + 1e-11, 0.5 + 3e-11))
            .table();
    for (int row = 0; row < 2; row++) {
      assertThat(models.column("status").text(row)).isEqualTo("the values are too nearly equal");
    }
  }
}
