package org.solarstats.engine.scratch;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.channels.FileChannel;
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

  /**
   * Keeps the first {@code size} values, and gives what fetches them as a new array. Values that
   * are constant or rise in equal steps take no room. Others are not packed, which would slow the
   * reader by a fifth.
   */
  public Supplier<double[]> keep(double[] values, int size) {
    double first = values[0];
    double step = size > 1 && !Double.isNaN(first) ? values[1] - first : 0;
    if (isLine(values, size, first, step)) {
      return () -> {
        double[] line = new double[size];
        for (int i = 0; i < size; i++) {
          line[i] = first + i * step;
        }
        return line;
      };
    }
    byte[] bytes = new byte[Double.BYTES * size];
    asDoubles(bytes).put(values, 0, size);
    Supplier<byte[]> kept = keep(bytes);
    return () -> {
      double[] copy = new double[size];
      asDoubles(kept.get()).get(copy);
      return copy;
    };
  }

  /** Packed into few bytes. */
  Supplier<long[]> keep(long[] values) {
    PackedLongs packing = PackedLongs.fitting(values);
    Supplier<byte[]> kept = keep(packing.pack(values));
    return () -> packing.unpack(kept.get());
  }

  private synchronized Supplier<byte[]> keep(byte[] bytes) {
    int length = bytes.length;
    if (length <= bytesLeft) {
      bytesLeft -= length;
      return () -> bytes;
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
    return () -> read(position, length);
  }

  private static boolean isLine(double[] values, int size, double first, double step) {
    for (int i = 0; i < size; i++) {
      if (values[i] != first + i * step && !(Double.isNaN(first) && Double.isNaN(values[i]))) {
        return false;
      }
    }
    return true;
  }

  private static DoubleBuffer asDoubles(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder()).asDoubleBuffer();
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
