package org.solarstats.engine.figure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ColourScaleTest {
  @Test
  void aMapOfZerosBeginsAtZero() {
    double[] edges = {0, 1, 2};
    double[][] failed = {{0, 0}, {Double.NaN, 0}};

    ColourScale scale =
        ColourScale.of(List.of(new Layer.HeatMap("%", edges, edges, failed, false)));

    assertThat(scale.range().low()).isZero();
    assertThat(scale.range().high()).isPositive();
  }
}
