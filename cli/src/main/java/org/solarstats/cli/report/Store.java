package org.solarstats.cli.report;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.solarstats.cli.output.Scratch;

/** Keeps arrays of whole numbers: in memory up to a limit, and the rest in a temporary file. */
final class Store implements AutoCloseable {
  private final Scratch scratch = Scratch.temporary();
  private long bytesLeft;
  private @Nullable RandomAccessFile file;

  Store(long bytesInMemory) {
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
    try {
      RandomAccessFile open = file();
      long position = open.length();
      open.seek(position);
      open.write(bytes);
      return () -> packing.unpack(read(position, packing.length()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private synchronized byte[] read(long position, int length) {
    byte[] bytes = new byte[length];
    try {
      file().seek(position);
      file().readFully(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes;
  }

  private RandomAccessFile file() throws IOException {
    if (file == null) {
      file = new RandomAccessFile(scratch.file("rows").toFile(), "rw");
    }
    return file;
  }

  @Override
  public synchronized void close() {
    try (scratch) {
      if (file != null) {
        file.close();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
