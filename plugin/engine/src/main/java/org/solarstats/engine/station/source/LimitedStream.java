package org.solarstats.engine.station.source;

import java.io.InputStream;
import java.util.function.LongSupplier;
import org.apache.commons.io.input.ProxyInputStream;
import org.solarstats.engine.run.InputException;

/** An unpacking stream that stops at the limits. */
final class LimitedStream extends ProxyInputStream {
  private final String name;
  private final LongSupplier packed;
  private long size;

  LimitedStream(String name, InputStream unpacking, LongSupplier packed) {
    super(unpacking);
    this.name = name;
    this.packed = packed;
  }

  @Override
  protected void afterRead(int count) {
    size += Math.max(0, count);
    if (InputLimits.unpacksTooFar(packed.getAsLong(), size)) {
      throw new InputException(InputLimits.unpackingRefused(name));
    }
  }
}
