package org.solarstats.engine.goodness;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.rng.UniformRandomProvider;
import org.solarstats.engine.distribution.RandomStreams;
import org.solarstats.engine.run.Monitor;
import org.solarstats.engine.run.Parallel;

/**
 * How many resamples are drawn, and from which random streams.
 *
 * @param stream names a group, so that its results do not depend on the other groups
 */
public record Resampling(int count, long seed, long stream) {
  /** What a stream is for. The names are part of every seeded result. */
  enum Use {
    DEPENDENCE,
    INTERVAL,
    TEST
  }

  /** Resamples in one parallel task, which share a stream. */
  private static final int BATCH = 16;

  UniformRandomProvider random(Use use, int task) {
    return RandomStreams.of(seed, stream, use.name().hashCode(), task);
  }

  /** Something of each resample, in an order that does not depend on threads. */
  <T> List<T> map(Use use, Monitor monitor, Function<UniformRandomProvider, T> resample) {
    int batches = (count + BATCH - 1) / BATCH;
    List<T> all = new ArrayList<>(count);
    Parallel.map(
            monitor,
            batches,
            batch -> {
              UniformRandomProvider random = random(use, batch);
              List<T> results = new ArrayList<>();
              for (int i = batch * BATCH; i < Math.min(count, (batch + 1) * BATCH); i++) {
                monitor.checkCancelled();
                results.add(resample.apply(random));
              }
              if (use == Use.TEST) {
                monitor.progress((batch + 1.0) / batches, "Drawing bootstrap samples");
              }
              return results;
            })
        .forEach(all::addAll);
    return all;
  }
}
