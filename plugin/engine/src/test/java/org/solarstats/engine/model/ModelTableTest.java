package org.solarstats.engine.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.solarstats.engine.Run;
import org.solarstats.engine.Tables;
import org.solarstats.engine.distribution.Beta;
import org.solarstats.engine.distribution.Family;
import org.solarstats.engine.distribution.Members;
import org.solarstats.engine.distribution.Mixture;
import org.solarstats.engine.distribution.Parametric;
import org.solarstats.engine.fit.Domain;
import org.solarstats.engine.fit.Fit;
import org.solarstats.engine.fit.Recipe;
import org.solarstats.engine.fit.Sample;
import org.solarstats.engine.run.InputException;
import org.solarstats.engine.table.GroupKey;
import org.solarstats.engine.table.Table;

class ModelTableTest {
  private static final double[] VALUES = {0, 0.2, 0.4, 0.5, 0.7, 0.9, 1, 1, 1.3};

  private final List<String> warnings = new ArrayList<>();

  private List<StoredModel> read(Table table) {
    return ModelReader.read(table, warnings::add);
  }

  private List<StoredModel> typed(String rows) {
    return read(Tables.csv(rows.replace(';', '\n')));
  }

  static Stream<Parametric> members() {
    return Members.all();
  }

  @ParameterizedTest
  @MethodSource("members")
  void everyFamilySurvivesTheTrip(Parametric member) {
    ModelWriter writer = new ModelWriter(List.of(), List.of(Family.values()), List.of());
    writer.addGiven(GroupKey.ALL, "kt", "published", Mixture.of(member), Map.of());
    assertThat(read(writer.build()).get(0).model()).contains(Mixture.of(member));
  }

  @ParameterizedTest
  @CsvSource({
    "beta, mle, mass",
    "beta, moments, clip",
    "beta, binned-moments, exclude",
    "distribution, mle, mass",
    "distribution, moments, exclude"
  })
  void aFitIsRepeatedFromItsTableAlone(String command, String method, String ends) {
    Table table =
        Run.step(command)
            .with("method", method)
            .with("ends", ends)
            .with("bins", 7)
            .with("upper", 1.25)
            .on(Tables.of("kt", VALUES))
            .table();
    assertThat(read(table))
        .hasSize(command.equals("beta") ? 1 : 5)
        .allSatisfy(
            stored -> {
              assertThat(stored.model()).isPresent();
              assertThat(stored.estimator().orElseThrow().fit(Sample.of(VALUES)).model())
                  .isEqualTo(stored.model());
              assertThat(stored.wasFittedTo(Sample.of(VALUES))).isTrue();
              assertThat(stored.wasFittedTo(Sample.of(VALUES).map(x -> x == 0.5 ? 0.51 : x)))
                  .isFalse();
            });
  }

  /** Users keep such tables, so this text must never have to change. */
  @Test
  void opensATableOfTheFirstRelease() {
    List<StoredModel> models =
        typed(
            """
            month,variable,family,method,component,weight,alpha,beta,location,lower,upper,mean,sd,n,n_excluded,log_likelihood,aic,bic,status,sample_mean,sample_sd,n_missing,ci_method,fit_settings
            1,kt,point-mass,mle,1,0.125,,,0,,,0,0,8,1,-6.7115,21.423,21.741,ok,0.5875,0.375832,0,none: too few values,family=beta lower=0 upper=1 ends=mass
            1,kt,beta,mle,2,0.625,1.9325,1.602,,0,1,0.5468,0.2338,8,1,-6.7115,21.423,21.741,ok,0.5875,0.375832,0,none: too few values,family=beta lower=0 upper=1 ends=mass
            1,kt,point-mass,mle,3,0.25,,,1,,,1,0,8,1,-6.7115,21.423,21.741,ok,0.5875,0.375832,0,none: too few values,family=beta lower=0 upper=1 ends=mass
            2,kt,beta,mle,,,,,,,,,,0,0,,,,no values,,,9,none: see the status,family=beta lower=0 upper=1 ends=mass
            """);
    assertThat(models)
        .extracting(StoredModel::family)
        .containsExactly("point-mass+beta+point-mass", "beta");
    assertThat(models.get(0).domain()).isEqualTo(new Domain(0, 1, Domain.Ends.MASS));
    assertThat(models.get(0).wasFittedTo(Sample.of(VALUES))).isTrue();
    assertThat(models.get(0).model().orElseThrow().mass(1)).isEqualTo(0.25);
    assertThat(models.get(1).model()).isEmpty();
    assertThat(models.get(1).status()).isEqualTo("no values");
  }

  @Test
  void aTypedModelNeedsOnlyItsFamilyAndParameters() {
    StoredModel stored = typed(" Family ,ALPHA,beta,source;Beta,2,3,my paper;,,,").get(0);
    assertThat(stored.model()).contains(Mixture.of(new Beta(2, 3)));
    assertThat(stored.group()).isEqualTo(GroupKey.ALL);
    assertThat(stored.estimator()).isEmpty();
    assertThat(stored.wasFittedTo(Sample.of(VALUES))).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "family,alpha,beta;beta,2,3;beta,4,5",
        "family,weight,alpha,beta;beta,1,2,3;beta,1,4,5",
        "family,alpha,beta,month;beta,2,3,1;beta,4,5,2",
        "model,family,weight,alpha,beta;a,beta,.5,2,3;b,beta,1,4,5;a,beta,.5,9,1",
        "family,component,weight,alpha,beta;beta,1,.5,2,3;beta,2,.5,9,1;beta,1,.5,4,5;beta,2,.5,9,2",
        "month,family,weight,alpha,beta;1,beta,.5,2,3;2,beta,.5,4,5;1,beta,.5,9,1;2,beta,.5,9,2"
      })
  void tellsTwoModelsApart(String table) {
    assertThat(typed(table))
        .extracting(stored -> stored.model().orElseThrow().components().get(0).distribution())
        .containsExactly(new Beta(2, 3), new Beta(4, 5));
  }

  @ParameterizedTest
  @ValueSource(strings = {"location", "source", "model"})
  void anEverydayNameCanBeAGroup(String name) {
    Table data = Tables.csv(name + ",kt\nDakar,.2\nDakar,.4\nDakar,.7\n");
    assertThat(read(Run.step("beta").with("by", name).on(data).table()).get(0).group())
        .hasToString(name + " Dakar");
  }

  @Test
  void aFailedFitWithDetailsReadsBackAsFailed() {
    ModelWriter writer = new ModelWriter(List.of(), List.of(Family.BETA), List.of());
    Fit fit = Fit.failed("a weight is negative").withDetail("mean", 0.3);
    writer.add(
        GroupKey.ALL,
        "kb",
        Recipe.of(Family.BETA, "three-part", Domain.ALL),
        fit,
        SampleSummary.of(Sample.of(VALUES), Domain.ALL, fit),
        component -> Map.of());
    assertThat(read(writer.build()))
        .extracting(StoredModel::status)
        .containsExactly("a weight is negative");
  }

  @Test
  void aTypedLocationOfTextIsAPlace() {
    assertThat(typed("location,family,alpha,beta;Dakar,beta,2,3").get(0).group())
        .hasToString("location Dakar");
  }

  @Test
  void weightsRoundedInPrintAreScaled() {
    Mixture model =
        typed("family,weight,location;point mass,.333,0;point mass,.333,1;point mass,.333,2")
            .get(0)
            .model()
            .orElseThrow();
    assertThat(model.mass(1)).isCloseTo(1.0 / 3, within(1e-15));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          family,weight,alpha,beta;beta,.5,2,3;beta,.4,9,1 | rows 1, 2, column 'weight': the weights sum to 0.9
          family,weight,alpha,beta;beta,50,2,3;beta,50,9,1 | row 1, column 'weight': 50 must be from 0 to 1
          family,weight,alpha,beta;beta,.5,2,3;beta,,9,1 | row 2, column 'weight': there is no value
          family,alpha,beta;beta,2,3;beta,2,-3 | row 2, column 'beta': -3 must be a finite number above 0
          family,alpha,beta;beta,2,3;cauchy,2,3 | row 2, column 'family': 'cauchy' is not a known family
          family,p,q;beta,2,3 | no column of parameters
          family,shape,scale;beta,2,3 | row 1, column 'alpha': there is no value. A beta model needs alpha, beta
          family,alpha,beta;beta,2,1e20 | too large for the calculation
          family,shape,scale;gamma,1e15,1 | too large for the calculation
          family,alpha,beta;beta,two,3 | row 1, column 'alpha': 'two' is not a number
          family,alpha,beta,upper;beta,2,3,0 | row 1, column 'upper': the lower bound 0.0 is not below
          family,lambda;bendt,2 | row 1, column 'lower': there is no value
          family,lambda,upper;hollands-huget,2000,1 | row 1, column 'lambda'
          family,shape,scale,location;weibull,2,3,1 | row 1, column 'location': a weibull model has no such
          family,alpha,beta,fit_settings;beta,2,3,by eye | row 1, column 'fit_settings'
          family,alpha,Alpha,beta;beta,2,3,4 | two columns named 'Alpha'
          alpha,beta;2,3 | no column 'family'
          """)
  void refusesByRowAndColumn(String table, String message) {
    assertThatThrownBy(() -> typed(table))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
