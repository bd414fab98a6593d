package org.solarstats.engine.station.quantity;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/** Numbers that stand for no value. Those that a column could measure, as 999 W/m², are not. */
public final class MissingCodes {
  /** Nines, and what Campbell loggers and 16-bit registers hold on overflow. */
  public static final MissingCodes NEGATIVE =
      new MissingCodes(
          -99,
          -99.9,
          -99.99,
          -999,
          -999.9,
          -999.99,
          -6999,
          -7999,
          -8888,
          -9900,
          -9990,
          -9998,
          -9999,
          -9999.9,
          -9999.99,
          -32_767,
          -32_768,
          -99_999,
          -99_999.9,
          -999_999,
          -9_999_999);

  private static final MissingCodes RADIATION =
      NEGATIVE.and(9999, 9999.9, 9999.99, 99_999, 99_999.9, 999_999, 9_999_999);

  private static final MissingCodes SUNSHINE = RADIATION.and(-9, -9.9, 999.9);
  private static final MissingCodes TEMPERATURE =
      RADIATION.and(99.9, 99.99, 999, 999.9, 6999, 7999);

  private final double[] codes;

  // Values between these two are no code, which is all that most need to be asked.
  private final double below;
  private final double above;

  public MissingCodes(double... codes) {
    this.codes = Arrays.stream(codes).sorted().toArray();
    this.below = Arrays.stream(codes).filter(code -> code <= 0).max().orElse(-Double.MAX_VALUE);
    this.above = Arrays.stream(codes).filter(code -> code > 0).min().orElse(Double.MAX_VALUE);
  }

  static MissingCodes usualFor(MeasuredQuantity quantity) {
    return switch (quantity) {
      case GHI, DNI, DHI -> RADIATION;
      case SUNSHINE, PRECIPITATION -> SUNSHINE;
      case T_MAX, T_MIN, T_MEAN -> TEMPERATURE;
      case CLOUD, HUMIDITY -> SUNSHINE.and(-1, 999);
    };
  }

  /** Less the codes that are ordinary values in this unit, as 99.9 is in °F. */
  MissingCodes in(UnitConversion unit) {
    return unit == UnitConversion.FAHRENHEIT
        ? new MissingCodes(Arrays.stream(codes).filter(code -> code < 0 || code > 100).toArray())
        : this;
  }

  public MissingCodes and(double... more) {
    return new MissingCodes(
        DoubleStream.concat(Arrays.stream(codes), Arrays.stream(more)).toArray());
  }

  public boolean has(double value) {
    return (value <= below || value >= above)
        && (Double.isInfinite(value) || Arrays.binarySearch(codes, value) >= 0);
  }
}
