package org.solarstats.engine.scratch;

/**
 * Numbers as whole numbers, without loss. Measurements have few decimals, so times a power of ten
 * they are small. A number's code is even, and a missing cell's is 1.
 *
 * @param scale that power of ten, or {@link #BITS} where the codes are the numbers' own bits
 */
record DecimalCodes(double scale, long[] codes) {
  private static final double BITS = 0;
  private static final double[] SCALES = {1, 10, 100, 10_000};

  static DecimalCodes of(double[] values) {
    long[] codes = new long[values.length];
    for (double scale : SCALES) {
      if (encode(values, scale, codes)) {
        return new DecimalCodes(scale, codes);
      }
    }
    for (int i = 0; i < values.length; i++) {
      codes[i] = Double.doubleToRawLongBits(values[i]);
    }
    return new DecimalCodes(BITS, codes);
  }

  double[] numbers() {
    double[] numbers = new double[codes.length];
    for (int i = 0; i < codes.length; i++) {
      numbers[i] = scale == BITS ? Double.longBitsToDouble(codes[i]) : decode(codes[i], scale);
    }
    return numbers;
  }

  /** Whether the scale loses nothing. */
  private static boolean encode(double[] values, double scale, long[] codes) {
    for (int i = 0; i < values.length; i++) {
      codes[i] = Double.isNaN(values[i]) ? 1 : 2 * Math.round(values[i] * scale);
      if (Double.compare(decode(codes[i], scale), values[i]) != 0) {
        return false;
      }
    }
    return true;
  }

  private static double decode(long code, double scale) {
    return code == 1 ? Double.NaN : (double) (code >> 1) / scale;
  }
}
