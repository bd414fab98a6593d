package org.solarstats.engine.run;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;

/** Independent tasks, such as groups or resamples, on as many threads as the front allows. */
public final class Parallel {
  private static final ThreadLocal<Boolean> IN_TASK = ThreadLocal.withInitial(() -> false);

  private Parallel() {}

  /**
   * The results of tasks 0 to {@code count - 1}, in order. Cancellation is checked before each
   * task. A call from within a task stays on that task's thread, so nesting keeps to the thread
   * limit. Of several failures the lowest task's is thrown, as it would be on one thread.
   */
  public static <T> List<T> map(Monitor monitor, int count, IntFunction<T> task) {
    int threads = IN_TASK.get() ? 1 : Math.min(count, monitor.threads());
    AtomicReferenceArray<T> results = new AtomicReferenceArray<>(count);
    AtomicReferenceArray<Throwable> failures = new AtomicReferenceArray<>(count);
    AtomicInteger next = new AtomicInteger();
    Runnable worker =
        () -> {
          for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
            try {
              monitor.checkCancelled();
              results.set(i, task.apply(i));
            } catch (RuntimeException | Error e) {
              failures.set(i, e);
              next.set(count);
            }
          }
        };
    if (threads <= 1) {
      worker.run();
    } else {
      runOn(threads, worker, () -> next.set(count));
    }
    List<T> ordered = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      Throwable failure = failures.get(i);
      if (failure instanceof RuntimeException e) {
        throw e;
      } else if (failure instanceof Error e) {
        throw e;
      }
      ordered.add(results.get(i));
    }
    return ordered;
  }

  private static void runOn(int threads, Runnable worker, Runnable stop) {
    Runnable marked =
        () -> {
          IN_TASK.set(true);
          try {
            worker.run();
          } finally {
            IN_TASK.remove();
          }
        };
    List<Thread> others = new ArrayList<>();
    for (int t = 1; t < threads; t++) {
      Thread thread = new Thread(marked, "SolarStats-" + t);
      thread.setDaemon(true);
      thread.start();
      others.add(thread);
    }
    marked.run();
    try {
      for (Thread thread : others) {
        thread.join();
      }
    } catch (InterruptedException e) {
      stop.run();
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
  }
}
