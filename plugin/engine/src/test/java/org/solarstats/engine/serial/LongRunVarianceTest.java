package org.solarstats.engine.serial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solarstats.engine.regression.CurveFit;
import org.solarstats.engine.regression.LinearCurve;
import org.solarstats.engine.regression.StandardError;

class LongRunVarianceTest {
  private static double[] centredSeries() {
    double[] values =
        IntStream.range(0, 120).mapToDouble(t -> Math.sin(t / 3.0) + t * 37 % 101 / 25.0).toArray();
    double mean = Arrays.stream(values).average().orElseThrow();
    return Arrays.stream(values).map(x -> x - mean).toArray();
  }

  /** From SciPy's discrete cosine transform of the same series. */
  @ParameterizedTest
  @CsvSource({"0, 9, 37.001512867571904", "0.8, 4, 4.1683498708076625"})
  void matchesScipy(double correlation, int cosines, double variance) {
    LongRunVariance found = LongRunVariance.of(centredSeries(), correlation);
    assertThat(found.degreesOfFreedom()).isEqualTo(cosines);
    assertThat(found.variance()).isCloseTo(variance, within(1e-9));
  }

  @Test
  void autocorrelationHasItsClosedForms() {
    double[] values = {1, 2, -1, -2};
    assertThat(Autocorrelation.of(values).sample()).isCloseTo(2.0 / 10, within(1e-15));
    assertThat(Autocorrelation.of(values, i -> i != 2).ofPairs()).isCloseTo(1, within(1e-15));
    assertThat(Autocorrelation.of(centredSeries()).corrected())
        .isCloseTo(-0.03843873574743442, within(1e-12));
    assertThat(Autocorrelation.of(new double[9]).corrected()).isZero();
  }

  @Property(seed = "2018", tries = 30)
  void aMeanHasTheErrorOfARegressionOnAConstant(@ForAll long seed) {
    Random random = new Random(seed);
    double correlation = random.nextDouble();
    double[] values = new double[40 + random.nextInt(400)];
    Arrays.setAll(values, t -> (t == 0 ? 0 : correlation * values[t - 1]) + random.nextGaussian());
    double[][] ones = {Arrays.stream(values).map(x -> 1).toArray()};
    StandardError ofIntercept =
        CurveFit.of(new LinearCurve(1), ones, values, warning -> {}).cosineError(0, warning -> {});
    MeanStandardError ofMean = MeanStandardError.inRowOrder(values).orElseThrow();
    assertThat(ofMean.degreesOfFreedom()).isEqualTo(ofIntercept.freedom());
    assertThat(ofMean.standardError()).isCloseTo(ofIntercept.value(), within(1e-10));
  }
}
