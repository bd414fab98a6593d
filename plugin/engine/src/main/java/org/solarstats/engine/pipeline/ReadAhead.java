package org.solarstats.engine.pipeline;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.solarstats.engine.run.Monitor;
import org.solarstats.engine.table.Rows;
import org.solarstats.engine.table.Schema;
import org.solarstats.engine.table.Table;

/**
 * A table whose next batches are computed on another thread while the scanner works on this one, so
 * that the steps of a chain share the processors. Batches and failures keep their order.
 */
public final class ReadAhead implements Rows {
  private static final int MOST_WAITING = 3;

  private final Rows rows;

  private ReadAhead(Rows rows) {
    this.rows = rows;
  }

  /** The table itself where nothing is to be gained. */
  public static Rows of(Rows rows, Monitor monitor) {
    return rows instanceof Table || monitor.threads() < 2 ? rows : new ReadAhead(rows);
  }

  @Override
  public Schema schema() {
    return rows.schema();
  }

  @Override
  public void scan(List<String> columns, Consumer<Table> batches) {
    Belt belt = new Belt();
    Thread maker = new Thread(() -> belt.fill(rows, columns), "SolarStats-ahead");
    maker.setDaemon(true);
    maker.start();
    try {
      for (Table batch = belt.take(); batch != null; batch = belt.take()) {
        batches.accept(batch);
      }
    } finally {
      belt.abandon();
    }
  }

  /** The maker is never interrupted: that would close a temporary file that later scans need. */
  private static final class Belt {
    private final Queue<Table> waiting = new ArrayDeque<>();
    private @Nullable Throwable failure;
    private boolean ended;
    private boolean abandoned;

    void fill(Rows rows, List<String> columns) {
      try {
        rows.scan(columns, this::put);
        end(null);
      } catch (RuntimeException | Error e) {
        end(e);
      }
    }

    private synchronized void put(Table batch) {
      while (waiting.size() == MOST_WAITING && !abandoned) {
        await();
      }
      if (abandoned) {
        throw new CancellationException();
      }
      waiting.add(batch);
      notifyAll();
    }

    private synchronized void end(@Nullable Throwable cause) {
      failure = cause;
      ended = true;
      notifyAll();
    }

    /** Null after the last batch. */
    synchronized @Nullable Table take() {
      while (waiting.isEmpty() && !ended) {
        await();
      }
      if (waiting.isEmpty() && failure instanceof RuntimeException e) {
        throw e;
      } else if (waiting.isEmpty() && failure instanceof Error e) {
        throw e;
      }
      notifyAll();
      return waiting.poll();
    }

    /** Returns once the maker has stopped. */
    synchronized void abandon() {
      abandoned = true;
      notifyAll();
      while (!ended) {
        await();
      }
    }

    @SuppressWarnings("WaitNotInLoop")
    private void await() {
      try {
        wait();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new CancellationException();
      }
    }
  }
}
