package org.solarstats.engine.scratch;

import java.io.IOException;
import java.nio.ByteBuffer;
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

  /** Gives what fetches the values again. */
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
