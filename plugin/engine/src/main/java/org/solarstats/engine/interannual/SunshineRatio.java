package org.solarstats.engine.interannual;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The ratio of each year's irradiation to that which its sunshine duration predicts.
 *
 * <p>Irradiation is not proportional to sunshine, so their plain ratio would fall as a climate gets
 * sunnier. The prediction follows the Ångström-Prescott equation, H = a H₀ + b H₀ S/S₀. Its slope b
 * comes from the differences between the same period of successive years, of which a change of
 * sensor affects only one.
 */
public final class SunshineRatio {
  private SunshineRatio() {}

  /**
   * The ratio of each year, which is NaN if the year lacks a value.
   *
   * @param irradiation H, by year and then by period of the year
   * @param sunshine H₀ S/S₀, in the same order
   */
  public static double[] of(double[][] irradiation, double[][] sunshine) {
    double[] h = Arrays.stream(irradiation).mapToDouble(SunshineRatio::sum).toArray();
    double[] s = Arrays.stream(sunshine).mapToDouble(SunshineRatio::sum).toArray();
    int[] both = IntStream.range(0, h.length).filter(y -> !Double.isNaN(h[y] + s[y])).toArray();
    double products = 0;
    double squares = 0;
    for (int i = 1; i < both.length; i++) {
      for (int period = 0; period < irradiation[both[i]].length; period++) {
        double change = sunshine[both[i]][period] - sunshine[both[i - 1]][period];
        products += change * (irradiation[both[i]][period] - irradiation[both[i - 1]][period]);
        squares += change * change;
      }
    }
    double slope = products / squares;
    double meanH = Arrays.stream(both).mapToDouble(y -> h[y]).average().orElse(Double.NaN);
    double meanS = Arrays.stream(both).mapToDouble(y -> s[y]).average().orElse(Double.NaN);
    double[] ratios = new double[h.length];
    Arrays.setAll(ratios, y -> h[y] / (meanH + slope * (s[y] - meanS)));
    return ratios;
  }

  private static double sum(double[] periods) {
    return Arrays.stream(periods).sum();
  }
}
