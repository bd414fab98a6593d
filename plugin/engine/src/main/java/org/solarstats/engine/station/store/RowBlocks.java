package org.solarstats.engine.station.store;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;
import org.solarstats.engine.scratch.ScratchFile;

/**
 * Parsed rows, as blocks of columns of numbers. With it a file is parsed once, however often its
 * table is scanned. A column that is constant or rises in equal steps takes no room, and all beyond
 * the first megabytes waits in a temporary file.
 */
public final class RowBlocks {
  /** The row's stamp in milliseconds: an instant, or what the clock showed if none is known yet. */
  public static final int STAMP = 0;

  /** What the clock showed less the stamp, in seconds. */
  public static final int OFFSET = 1;

  /** What a station's rows are sorted by. */
  public static final int ORDER = 2;

  public static final int SERIES = 3;
  public static final int LINE = 4;

  /** In seconds, where a column gives it. */
  public static final int INTERVAL = 5;

  /** Latitude, longitude and altitude. */
  public static final int SITE = 6;

  /** The quantities, and then the columns that are kept. */
  public static final int VALUES = 9;

  private static final int BLOCK_CELLS = 1 << 17;
  private static final long HELD_BYTES = 16L << 20;

  interface Runs {
    void accept(int value, int from, int to);
  }

  private sealed interface Part {}

  private record Steps(double first, double step) implements Part {}

  private record Held(double[] values) implements Part {}

  private record Filed(long position) implements Part {}

  private record Block(int size, Part[] parts) {}

  private final List<Block> blocks = new ArrayList<>();
  private final double[][] open;
  private final int capacity;
  private final long mostHeld;
  private final ByteBuffer bytes;
  private int size;
  private long rows;
  private long held;
  private long filed;
  private @Nullable FileChannel file;

  RowBlocks(int width) {
    this(width, Math.max(16, BLOCK_CELLS / width), HELD_BYTES);
  }

  RowBlocks(int width, int capacity, long mostHeld) {
    this.capacity = capacity;
    this.mostHeld = mostHeld;
    this.open = new double[width][capacity];
    this.bytes = ByteBuffer.allocateDirect(Double.BYTES * capacity).order(ByteOrder.nativeOrder());
  }

  /** An empty spool like this one. */
  RowBlocks fresh() {
    return new RowBlocks(open.length, capacity, mostHeld);
  }

  public void add(double[] row) {
    for (int column = 0; column < row.length; column++) {
      open[column][size] = row[column];
    }
    if (++size == capacity) {
      flush();
    }
  }

  /** Makes the rows added so far readable. */
  public void flush() {
    if (size > 0) {
      Part[] parts = new Part[open.length];
      Arrays.setAll(parts, column -> store(open[column]));
      blocks.add(new Block(size, parts));
      rows += size;
      size = 0;
    }
  }

  public int width() {
    return open.length;
  }

  long rows() {
    return rows;
  }

  int blocks() {
    return blocks.size();
  }

  int size(int block) {
    return blocks.get(block).size();
  }

  /** Goes through a column of whole numbers in runs of one value. */
  void forEachRun(int block, int column, Runs runs) {
    if (blocks.get(block).parts()[column] instanceof Steps steps && steps.step() == 0) {
      runs.accept((int) steps.first(), 0, size(block));
      return;
    }
    double[] values = read(block, column);
    int from = 0;
    for (int to = 1; to <= values.length; to++) {
      if (to == values.length || values[to] != values[from]) {
        runs.accept((int) values[from], from, to);
        from = to;
      }
    }
  }

  /** A new array. */
  synchronized double[] read(int block, int column) {
    Part part = blocks.get(block).parts()[column];
    if (part instanceof Held kept) {
      return kept.values().clone();
    }
    double[] values = new double[size(block)];
    if (part instanceof Steps steps) {
      for (int row = 0; row < values.length; row++) {
        values[row] = steps.first() + row * steps.step();
      }
      return values;
    }
    bytes.clear().limit(Double.BYTES * values.length);
    try {
      while (bytes.hasRemaining()) {
        if (file().read(bytes, ((Filed) part).position() + bytes.position()) < 0) {
          throw new IOException("it has been cut short");
        }
      }
    } catch (IOException e) {
      throw ScratchFile.failure(e);
    }
    bytes.flip().asDoubleBuffer().get(values);
    return values;
  }

  /** Frees the temporary file at once. */
  public void discard() {
    IOUtils.closeQuietly(file);
  }

  private Part store(double[] values) {
    double first = values[0];
    double step = size > 1 && !Double.isNaN(first) ? values[1] - first : 0;
    int row = 0;
    while (row < size
        && (values[row] == first + row * step
            || (Double.isNaN(first) && Double.isNaN(values[row])))) {
      row++;
    }
    if (row == size) {
      return new Steps(first, step);
    } else if (held < mostHeld) {
      held += (long) Double.BYTES * size;
      return new Held(Arrays.copyOf(values, size));
    }
    Filed part = new Filed(filed);
    bytes.clear().asDoubleBuffer().put(values, 0, size);
    bytes.limit(Double.BYTES * size);
    try {
      while (bytes.hasRemaining()) {
        filed += file().write(bytes, filed);
      }
    } catch (IOException e) {
      throw ScratchFile.failure(e);
    }
    return part;
  }

  private FileChannel file() {
    if (file == null) {
      file = ScratchFile.open();
    }
    return file;
  }
}
