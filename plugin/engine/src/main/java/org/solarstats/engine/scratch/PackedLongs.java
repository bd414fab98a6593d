package org.solarstats.engine.scratch;

import java.nio.ByteBuffer;

/**
 * Whole numbers in few bytes: each as its distance from a straight line, in the fewest bytes that
 * hold every distance. A constant column, or times at an even step, take none.
 */
record PackedLongs(int size, long base, long slope, int width) {
  static PackedLongs fitting(long[] values) {
    long slope = values.length > 1 ? values[1] - values[0] : 0;
    PackedLongs sloped = along(values, slope);
    PackedLongs level = slope == 0 || sloped.width == 0 ? sloped : along(values, 0);
    return level.width < sloped.width ? level : sloped;
  }

  /** Overflow does no harm here, as unpacking overflows back. */
  private static PackedLongs along(long[] values, long slope) {
    long least = Long.MAX_VALUE;
    long most = Long.MIN_VALUE;
    for (int i = 0; i < values.length; i++) {
      least = Math.min(least, values[i] - i * slope);
      most = Math.max(most, values[i] - i * slope);
    }
    int bits = Long.SIZE - Long.numberOfLeadingZeros(most - least);
    return new PackedLongs(
        values.length, least, slope, bits == 0 ? 0 : bits <= 16 ? 2 : bits <= 32 ? 4 : 8);
  }

  int length() {
    return size * width;
  }

  byte[] pack(long[] values) {
    ByteBuffer bytes = ByteBuffer.allocate(length());
    for (int i = 0; width > 0 && i < size; i++) {
      long distance = values[i] - i * slope - base;
      switch (width) {
        case 2 -> bytes.putChar((char) distance);
        case 4 -> bytes.putInt((int) distance);
        default -> bytes.putLong(distance);
      }
    }
    return bytes.array();
  }

  long[] unpack(byte[] packed) {
    ByteBuffer bytes = ByteBuffer.wrap(packed);
    long[] values = new long[size];
    for (int i = 0; i < size; i++) {
      long distance =
          switch (width) {
            case 0 -> 0;
            case 2 -> bytes.getChar();
            case 4 -> Integer.toUnsignedLong(bytes.getInt());
            default -> bytes.getLong();
          };
      values[i] = base + i * slope + distance;
    }
    return values;
  }
}
