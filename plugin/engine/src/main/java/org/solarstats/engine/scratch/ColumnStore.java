package org.solarstats.engine.scratch;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.Arrays;
import java.util.function.Supplier;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;

/** Keeps columns exactly: in memory up to a limit, and the rest in a temporary file. */
public final class ColumnStore implements AutoCloseable {
  private long bytesLeft;
  private long bytesFiled;
  private @Nullable FileChannel file;

  public ColumnStore(long bytesInMemory) {
    bytesLeft = bytesInMemory;
  }

  /** Gives what fetches the values again, as a new array each time. */
  public Supplier<double[]> keep(double[] values) {
    if (isConstant(values)) {
      int size = values.length;
      double only = values[0];
      return () -> {
        double[] copy = new double[size];
        Arrays.fill(copy, only);
        return copy;
      };
    }
    DecimalCodes encoded = DecimalCodes.of(values);
    double scale = encoded.scale();
    Supplier<long[]> kept = keep(encoded.codes());
    return () -> new DecimalCodes(scale, kept.get()).numbers();
  }

  /** Most columns of a station's rows are, and are then not worth encoding. */
  private static boolean isConstant(double[] values) {
    for (double value : values) {
      if (Double.doubleToRawLongBits(value) != Double.doubleToRawLongBits(values[0])) {
        return false;
      }
    }
    return values.length > 0;
  }

  synchronized Supplier<long[]> keep(long[] values) {
    PackedLongs packing = PackedLongs.fitting(values);
    byte[] bytes = packing.pack(values);
    if (bytes.length <= bytesLeft) {
      bytesLeft -= bytes.length;
      return () -> packing.unpack(bytes);
    }
    long position = bytesFiled;
    ByteBuffer buffer = ByteBuffer.wrap(bytes);
    try {
      while (buffer.hasRemaining()) {
        bytesFiled += file().write(buffer, bytesFiled);
      }
    } catch (IOException e) {
      throw ScratchFile.failure(e);
    }
    return () -> packing.unpack(read(position, packing.length()));
  }

  private synchronized byte[] read(long position, int length) {
    ByteBuffer buffer = ByteBuffer.allocate(length);
    try {
      while (buffer.hasRemaining()) {
        if (file().read(buffer, position + buffer.position()) < 0) {
          throw new IOException("it has been cut short");
        }
      }
    } catch (IOException e) {
      throw ScratchFile.failure(e);
    }
    return buffer.array();
  }

  private FileChannel file() {
    if (file == null) {
      file = ScratchFile.open();
    }
    return file;
  }

  /** Frees the temporary file at once. */
  @Override
  public synchronized void close() {
    IOUtils.closeQuietly(file);
  }
}
