package org.solarstats.engine.steps.common;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.solarstats.engine.run.Monitor;
import org.solarstats.engine.run.Parallel;

/** One of several equal parts of a run, whose progress is reported as that of the whole. */
public record PartialProgress(Monitor whole, int part, int parts) implements Monitor {
  /** With fewer tasks for a thread than this, threads are better spent within each task. */
  private static final int TASKS_FOR_A_THREAD = 8;

  /** The results of tasks 0 to {@code count - 1}, each of which reports to its own monitor. */
  public <T> List<T> map(int count, BiFunction<Integer, Monitor, T> task) {
    if (count < TASKS_FOR_A_THREAD * threads()) {
      return IntStream.range(0, count)
          .mapToObj(i -> task.apply(i, new PartialProgress(this, i, count)))
          .toList();
    }
    AtomicInteger done = new AtomicInteger();
    return Parallel.map(
        this,
        count,
        i -> {
          T result = task.apply(i, new PartialProgress(this, done.get(), count));
          progress((double) done.incrementAndGet() / count, "Testing");
          return result;
        });
  }

  @Override
  public void warn(String message) {
    whole.warn(message);
  }

  @Override
  public void progress(double share, String activity) {
    whole.progress((part + share) / parts, activity);
  }

  @Override
  public void checkCancelled() {
    whole.checkCancelled();
  }

  @Override
  public int threads() {
    return whole.threads();
  }
}
