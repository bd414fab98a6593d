package org.solarstats.engine.fit.mixture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.solarstats.engine.distribution.Family;
import org.solarstats.engine.distribution.Mixture;
import org.solarstats.engine.distribution.Normal;
import org.solarstats.engine.fit.Domain;
import org.solarstats.engine.fit.Sample;
import org.solarstats.engine.fit.mixture.ComponentCountComparison.Candidate;
import org.solarstats.engine.fit.mixture.ComponentCountComparison.Criterion;

class ComponentCountComparisonTest {
  private static final LikelihoodMixture BETAS =
      LikelihoodMixture.of(Family.BETA, new Domain(0, 1, Domain.Ends.EXCLUDE));
  private static final int A_DAY = 40;

  private static ComponentCountComparison inRowOrder(Sample sample) {
    return ComponentCountComparison.inRowOrder(BETAS, 4, sample, () -> {});
  }

  /** From 22:00 UTC on, so that each day's values lie on both sides of midnight, as in Asia. */
  private static long[] times(int size) {
    return IntStream.range(0, size)
        .mapToLong(
            i -> Duration.ofDays(i / A_DAY).plusHours(22).plusMinutes(5L * (i % A_DAY)).toMillis())
        .toArray();
  }

  /** A slice of the study in the benchmarks. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void findsTheTrueSizeOfACorrelatedSeries(int size) {
    Mixture truth = List.of(Synthetic.ONE, Synthetic.TWO, Synthetic.THREE).get(size - 1);
    long right =
        IntStream.range(0, 20)
            .mapToObj(seed -> inRowOrder(Sample.of(Synthetic.series(truth, 1500, 0.9, seed))))
            .filter(found -> found.size() == size)
            .count();
    assertThat(right).isGreaterThanOrEqualTo(18);
  }

  @Test
  void repeatingEachValueFoolsBicButNotTheHeldOutRows() {
    double[] once = Synthetic.series(Synthetic.ONE, 300, 0, 5);
    Sample repeated =
        Sample.of(IntStream.range(0, 20 * once.length).mapToDouble(i -> once[i / 20]).toArray());
    ComponentCountComparison found = inRowOrder(repeated);
    assertThat(found.candidates().get(1).bic()).isLessThan(found.candidates().get(0).bic());
    assertThat(found.candidates()).allMatch(size -> size.gain() <= size.standardError());
    assertThat(found.size()).isEqualTo(1);
  }

  @Test
  void theHeldOutScoreOfOneNormalHasItsClosedForm() {
    double[] values = Synthetic.series(Synthetic.TWO, 300, 0.5, 6);
    double expected = 0;
    for (int i = 0; i < values.length; i++) {
      // Thirty stretches of ten values, dealt into ten folds.
      int fold = i / 10 % 10;
      Sample others =
          Sample.of(
              IntStream.range(0, 300)
                  .filter(j -> j / 10 % 10 != fold)
                  .mapToDouble(j -> values[j])
                  .toArray());
      expected +=
          new Normal(others.mean(), Math.sqrt(others.centralMoment(2))).logDensity(values[i]) / 300;
    }
    LikelihoodMixture normals = LikelihoodMixture.of(Family.NORMAL, Domain.ALL);
    Candidate one =
        ComponentCountComparison.inRowOrder(normals, 2, Sample.of(values), () -> {})
            .candidates()
            .get(0);
    assertThat(one.score()).isCloseTo(expected, within(1e-6));
  }

  @Test
  void stretchesKeepDaysWholeAcrossMidnightUtc() {
    int size = 47 * A_DAY;
    Sample sample = Sample.of(Synthetic.series(Synthetic.ONE, size, 0, 7));
    HeldOutBlocks stretches =
        HeldOutBlocks.inTime(sample, times(size), BETAS.domain()).orElseThrow();
    assertThat(stretches.count()).isEqualTo(30);
    assertThat(Arrays.stream(stretches.starts())).allMatch(start -> start % A_DAY == 0);
  }

  @Test
  void withTimesTheOrderOfTheRowsDoesNotMatter() {
    double[] values = Synthetic.series(Synthetic.TWO, 1200, 0.9, 8);
    values[17] = 1.3;
    long[] times = times(values.length);
    List<Integer> order = new ArrayList<>(IntStream.range(0, values.length).boxed().toList());
    Collections.shuffle(order, new Random(1));
    ComponentCountComparison plain =
        ComponentCountComparison.inTime(BETAS, 2, Sample.of(values), times, () -> {});
    ComponentCountComparison shuffled =
        ComponentCountComparison.inTime(
            BETAS,
            2,
            Sample.of(order.stream().mapToDouble(i -> values[i]).toArray()),
            order.stream().mapToLong(i -> times[i]).toArray(),
            () -> {});
    assertThat(shuffled.criterion()).isEqualTo(Criterion.HELD_OUT_DAYS);
    assertThat(shuffled.candidates().get(0).standardError())
        .isPositive()
        .isCloseTo(plain.candidates().get(0).standardError(), within(1e-8));
  }

  @Test
  void aFewDaysAreDivided() {
    Sample sample = Sample.of(Synthetic.series(Synthetic.TWO, 3 * A_DAY, 0, 9));
    ComponentCountComparison found =
        ComponentCountComparison.inTime(BETAS, 3, sample, times(sample.size()), () -> {});
    assertThat(found.criterion()).isEqualTo(Criterion.HELD_OUT_ROWS);
    assertThat(found.size()).isEqualTo(2);
  }

  @Test
  void valuesSortedBySizeFallBackOnBic() {
    ComponentCountComparison found = inRowOrder(Sample.of(Synthetic.ideal(Synthetic.THREE, 600)));
    assertThat(found.criterion()).isEqualTo(Criterion.BIC);
    assertThat(found.size()).isEqualTo(3);
  }

  @Test
  void aSpikeIsNeverChosen() {
    double[] values = Synthetic.series(Synthetic.ONE, 1000, 0, 10);
    for (int i = 0; i < values.length; i += 10) {
      values[i] = 0.5;
    }
    ComponentCountComparison found = inRowOrder(Sample.of(values));
    assertThat(found.size()).isEqualTo(1);
    assertThat(found.candidates().get(1)).matches(two -> two.gain() > 0 && !two.eligible());
  }
}
