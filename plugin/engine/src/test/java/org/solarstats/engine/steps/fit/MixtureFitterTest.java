package org.solarstats.engine.steps.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.solarstats.engine.Run;
import org.solarstats.engine.Tables;
import org.solarstats.engine.distribution.Beta;
import org.solarstats.engine.distribution.Mixture;
import org.solarstats.engine.figure.Figure;
import org.solarstats.engine.figure.Layer;
import org.solarstats.engine.fit.mixture.Synthetic;
import org.solarstats.engine.model.ModelReader;
import org.solarstats.engine.model.StoredModel;
import org.solarstats.engine.run.InputException;
import org.solarstats.engine.table.Field;
import org.solarstats.engine.table.Schema;
import org.solarstats.engine.table.Table;
import org.solarstats.engine.table.TableBuilder;

class MixtureFitterTest {
  private static final double[] TWO_PEAKS = Synthetic.series(Synthetic.TWO, 1500, 0.5, 1);

  private static Run mixture() {
    return Run.step("mixture");
  }

  /** Two stations whose mean kd is 0.3 + 0.02 m², and 0.1 more, in classes that are text. */
  private static Table byAirMass(String... classes) {
    TableBuilder table =
        new TableBuilder(
            Schema.of(Field.text("station"), Field.text("air_mass_class"), Field.number("kd")));
    for (String station : List.of("A", "B")) {
      for (String name : classes) {
        double m = Double.parseDouble(name);
        double mean = (station.equals("A") ? 0.3 : 0.4) + 0.02 * m * m;
        for (double kd : Synthetic.ideal(Mixture.of(Beta.withMoments(mean, 0.01, 0, 1)), 1000)) {
          table.add(station, name, kd);
        }
      }
    }
    return table.build();
  }

  private static Run diffuse() {
    return mixture()
        .with("method", "one-peak")
        .with("column", "kd")
        .with("by", "air_mass_class,station");
  }

  @Test
  void byDefaultTheSizeIsChosenAndTheComparisonShown() {
    Run.Done done = mixture().on(Tables.of("kt", TWO_PEAKS));
    assertThat(done.warnings()).isEmpty();
    assertThat(done.table().numbers("weight"))
        .containsExactly(new double[] {0.4, 0.6}, within(0.05));
    Table sizes = done.tables().get(2);
    assertThat(sizes.texts("chosen")).startsWith("no", "yes", "no");
    assertThat(sizes.texts("criterion")).containsOnly("held-out rows");
    assertThat(sizes.numbers("log_likelihood")[1])
        .isCloseTo(done.table().numbers("log_likelihood")[0], within(1e-6));
    assertThat(sizes.numbers("bic")[1]).isCloseTo(done.table().numbers("bic")[0], within(1e-6));
    assertThat(done.figures()).extracting(Figure::name).containsExactly("density", "sizes");
    StoredModel stored = ModelReader.read(done.table(), message -> {}).get(0);
    assertThat(stored.recipe().orElseThrow().option("components")).contains("2");
  }

  @Test
  void theWeightsIntervalIsTheBinomialOneForSeparatePeaks() {
    Table model =
        mixture()
            .with("components", 2)
            .with("dependence", "none")
            .on(Tables.of("kt", Synthetic.ideal(Synthetic.TWO, 2400)))
            .table();
    // 0.4 ± 1.96 √(0.4 × 0.6/2400).
    assertThat(model.numbers("weight_ci_lower")[0]).isCloseTo(0.3804, within(0.001));
    assertThat(model.numbers("weight_ci_upper")[0]).isCloseTo(0.4196, within(0.001));
  }

  @Test
  void exactEndsBecomePointMassesUnderARaisedBound() {
    double[] values = Arrays.stream(TWO_PEAKS).map(x -> 1.2 * x).toArray();
    for (int i = 0; i < values.length; i += 10) {
      values[i] = i % 30 == 0 ? 1.2 : 0;
    }
    Table model =
        mixture().with("upper", 1.2).with("ends", "mass").on(Tables.of("kt", values)).table();
    assertThat(model.texts("family")).containsExactly("point-mass", "beta", "beta", "point-mass");
    assertThat(model.numbers("weight")[0]).isCloseTo(100.0 / 1500, within(1e-12));
    assertThat(model.numbers("mean"))
        .containsExactly(new double[] {0, 0.3, 0.9, 1.2}, within(0.01));
    assertThat(model.numbers("weight_ci_lower")[1]).isLessThan(model.numbers("weight")[1]);
  }

  @Test
  void roundedValuesGiveTheSameSizeAndPeaks() {
    double[] rounded = Arrays.stream(TWO_PEAKS).map(x -> Math.rint(x * 50) / 50).toArray();
    Table model = mixture().on(Tables.of("kt", rounded)).table();
    assertThat(model.texts("status")).containsOnly("ok");
    assertThat(model.numbers("mean")).containsExactly(new double[] {0.25, 0.75}, within(0.01));
  }

  @ParameterizedTest
  @ValueSource(strings = {"mle", "two-peak"})
  void aCountColumnGivesTheFitOfTheRows(String method) {
    TableBuilder counted = new TableBuilder(Schema.of(Field.number("kt"), Field.integer("times")));
    double[] rows = Arrays.stream(TWO_PEAKS).map(x -> Math.rint(x * 200) / 200).toArray();
    Arrays.stream(rows)
        .distinct()
        .forEach(x -> counted.add(x, Arrays.stream(rows).filter(y -> y == x).count()));
    Table expected = mixture().with("method", method).on(Tables.of("kt", rows)).table();
    Run.Done done =
        mixture().with("method", method).with("count-column", "times").on(counted.build());
    for (String column : List.of("weight", "alpha", "beta", "n", "log_likelihood")) {
      assertThat(done.table().numbers(column))
          .containsExactly(expected.numbers(column), within(1e-5));
    }
    assertThat(
            done.warnings().stream()
                .anyMatch(w -> w.startsWith("The number of components was chosen by BIC")))
        .isEqualTo(method.equals("mle"));
  }

  @Test
  void groupsAreFittedAlikeOnAnyNumberOfThreadsAndABadOneGetsAStatus() {
    TableBuilder table = new TableBuilder(Schema.of(Field.integer("month"), Field.number("kt")));
    IntStream.range(0, 900).forEach(i -> table.add(1 + i / 300, i < 300 ? 0.5 : TWO_PEAKS[i]));
    Table data = table.build();
    Table one = mixture().with("by", "month").onThreads(1).on(data).table();
    Table many = mixture().with("by", "month").onThreads(3).on(data).table();
    assertThat(one.texts("status")).containsExactly("all values are equal", "ok", "ok", "ok", "ok");
    assertThat(one.numbers("alpha")[0]).isNaN();
    assertThat(many.numbers("alpha")).isEqualTo(one.numbers("alpha"));
  }

  @Test
  void aRecordTooShortToTellTheSizesApartIsPointedOut() {
    Run run = mixture().with("max-components", 3).with("confidence", "none");
    assertThat(run.on(Tables.of("kt", TWO_PEAKS)).notes()).isEmpty();
    assertThat(
            IntStream.range(0, 20).mapToObj(seed -> Synthetic.series(Synthetic.TWO, 30, 0.8, seed)))
        .anySatisfy(
            values -> {
              Run.Done done = run.on(Tables.of("kt", values));
              assertThat(done.table().size()).isEqualTo(1);
              assertThat(done.notes()).anyMatch(note -> note.contains("too short to determine"));
            });
  }

  @Test
  void aRepeatedValueThatWasPassedOverIsPointedOut() {
    double[] values = TWO_PEAKS.clone();
    IntStream.range(0, 150).forEach(i -> values[10 * i] = 0.5);
    assertThat(mixture().on(Tables.of("kt", values)).warnings())
        .anyMatch(w -> w.contains("Look for a repeated value"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"mle", "two-peak", "three-part", "one-peak"})
  void anEmptyTableGivesEmptyOutputs(String method) {
    Run.Done done =
        mixture()
            .with("method", method)
            .with("by", "air_mass_class")
            .on(Tables.csv("air_mass_class,kt\n"));
    assertThat(done.tables()).hasSize(5).allMatch(table -> table.size() == 0);
    assertThat(done.figures()).isNotEmpty();
  }

  @Test
  void eachStationGetsItsQuadraticsAndModelsAtOtherAirMasses() {
    Run.Done done = diffuse().with("air-masses", "2.5, 4").on(byAirMass("1", "1.5", "2", "3"));
    Table quadratics = done.tables().get(4);
    assertThat(quadratics.texts("moment")).containsExactly("mean", "variance", "mean", "variance");
    assertThat(quadratics.numbers("a"))
        .containsExactly(new double[] {0.02, 0, 0.02, 0}, within(1e-3));
    assertThat(quadratics.numbers("c"))
        .containsExactly(new double[] {0.3, 0.01, 0.4, 0.01}, within(1e-3));
    assertThat(done.tables().get(3).size()).isEqualTo(8);
    List<StoredModel> models = ModelReader.read(done.table(), message -> {});
    assertThat(models.get(1).group()).hasToString("air_mass_class 2.5, station B");
    assertThat(models.get(1).model().orElseThrow().mean()).isCloseTo(0.525, within(1e-3));
    assertThat(models.get(2).model()).isEmpty();
    assertThat(done.warnings())
        .singleElement()
        .asString()
        .contains("2 of the 4", "outside the fitted air masses");
  }

  @Test
  void twoClassesGiveNoQuadratic() {
    Run.Done done = diffuse().with("air-masses", "1.5").on(byAirMass("1", "2"));
    assertThat(done.table().texts("status"))
        .containsOnly("fewer than three air-mass classes could be fitted");
    assertThat(done.tables().get(4).numbers("a")[0]).isNaN();
  }

  @Test
  void threePartsEndAtTheCeilingOfEachClass() {
    StringBuilder csv = new StringBuilder("air_mass_class,kb\n");
    for (double kb : new double[] {0, 0, 0.03, 0.3, 0.5, 0.53, 0.55, 0.57, 0.59, 0.65}) {
      csv.append("1,").append(kb).append("\n3,").append(kb).append("\n12,").append(kb).append('\n');
    }
    Run run =
        mixture()
            .with("method", "three-part")
            .with("column", "kb")
            .with("by", "air_mass_class")
            .with("cut", 0.45);
    Run.Done done = run.on(Tables.csv(csv.toString()));
    assertThat(done.table().numbers("upper"))
        .startsWith(0.75, 0.75, 0.75, 0.61, 0.61, 0.61)
        .hasSize(7);
    assertThat(done.table().numbers("n_excluded")).startsWith(0, 0, 0, 1);
    assertThat(done.table().numbers("cut")).containsOnly(0.45);
    assertThat(done.warnings())
        .anyMatch(w -> w.contains("left out in air_mass_class 3: 1 above 0.61"));
    assertThat(done.warnings())
        .anyMatch(
            w ->
                w.contains("70 % of the values of a group (air_mass_class 12)")
                    && w.contains("--ceiling"));
    assertThat(run.with("ceiling", 0.9).on(Tables.csv(csv.toString())).table().numbers("upper"))
        .contains(0.83, 0.69);
  }

  @Test
  void threePartsOfAnIndexWithNoPeakAtZeroArePointedOut() {
    String few = "air_mass_class,kt\n1,0.01\n1,0.03\n" + "1,0.2\n1,0.3\n1,0.6\n1,0.65\n".repeat(50);
    String many = few + "1,0.01\n1,0.03\n".repeat(50);
    Run run = mixture().with("method", "three-part").with("by", "air_mass_class").with("cut", 0.5);

    assertThat(run.on(Tables.csv(few)).warnings())
        .anyMatch(w -> w.contains("few values of kt lie there") && w.contains("--column"));
    Run.Done beam = run.on(Tables.csv(many));
    assertThat(beam.table().texts("status")).containsOnly("ok");
    assertThat(beam.warnings()).noneMatch(w -> w.contains("but few values of"));
  }

  @Test
  void settingsThatCannotWorkAreRefusedWithTheMend() {
    Table data = Tables.csv("air_mass_class,kt\nlow,0.3\nlow,0.5\n");
    assertThatThrownBy(() -> mixture().with("method", "three-part").on(data))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("--by");
    assertThatThrownBy(
            () -> mixture().with("method", "three-part").with("by", "air_mass_class").on(data))
        .hasMessageContaining("'low', which is not an air mass");
    assertThatThrownBy(() -> mixture().with("method", "two-peak").with("cut", 1.5).on(data))
        .hasMessageContaining("between the lower and the upper bound");
    assertThatThrownBy(() -> mixture().with("air-masses", "1;2").on(data))
        .hasMessageContaining("commas");
    assertThatThrownBy(() -> diffuse().with("air-masses", "2").with("ends", "mass").on(data))
        .hasMessageContaining("cannot describe a point mass");
  }

  @Test
  void aSettingOfAnotherMethodIsPointedOut() {
    Run.Done done =
        mixture()
            .with("method", "two-peak")
            .with("family", "normal")
            .on(Tables.of("kt", TWO_PEAKS));
    assertThat(done.warnings()).singleElement().asString().contains("--family", "no effect");
  }

  @Test
  void aGroupOfOneComponentIsDrawnAsTheOtherMixturesAre() {
    String rows =
        Arrays.stream(TWO_PEAKS)
            .mapToObj(kt -> "b," + kt)
            .collect(Collectors.joining("\n", "g,kt\na,0.3\na,0.6\na,0.5\na,0.8\n", ""));
    assertThat(Run.step("mixture").with("by", "g").on(Tables.csv(rows)).figures().get(0).panels())
        .hasSize(2)
        .allSatisfy(
            panel -> assertThat(panel.layers().stream().map(Layer::label)).contains("Mixture"));
  }
}
