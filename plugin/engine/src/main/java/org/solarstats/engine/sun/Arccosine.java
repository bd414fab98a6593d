package org.solarstats.engine.sun;

/**
 * The arccosine to 3e-8 radians: Abramowitz and Stegun, "Handbook of Mathematical Functions"
 * (1964), 4.4.46. Java 17's own is a native call that costs more than all the rest of a row.
 */
final class Arccosine {
  private static final double[] COEFFICIENTS = {
    -0.0012624911,
    0.0066700901,
    -0.0170881256,
    0.0308918810,
    -0.0501743046,
    0.0889789874,
    -0.2145988016,
    1.5707963050
  };

  private Arccosine() {}

  static double of(double cosine) {
    double x = Math.abs(cosine);
    double polynomial = 0;
    for (double coefficient : COEFFICIENTS) {
      polynomial = polynomial * x + coefficient;
    }
    double angle = Math.sqrt(1 - x) * polynomial;
    return cosine < 0 ? Math.PI - angle : angle;
  }
}
