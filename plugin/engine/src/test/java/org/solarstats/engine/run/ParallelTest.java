package org.solarstats.engine.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.solarstats.engine.distribution.RandomStreams;

class ParallelTest {
  private record Limited(int threads, AtomicInteger checksLeft) implements Monitor {
    Limited(int threads) {
      this(threads, new AtomicInteger(Integer.MAX_VALUE));
    }

    @Override
    public void warn(String message) {}

    @Override
    public void checkCancelled() {
      if (checksLeft.decrementAndGet() < 0) {
        throw new CancellationException();
      }
    }
  }

  @Test
  void resultsKeepTheirOrder() {
    assertThat(Parallel.map(new Limited(4), 500, i -> i * i))
        .isEqualTo(IntStream.range(0, 500).map(i -> i * i).boxed().toList());
  }

  @Test
  void nestedCallsKeepToTheThreadLimit() {
    Monitor monitor = new Limited(3);
    Set<Thread> threads = ConcurrentHashMap.newKeySet();
    Parallel.map(
        monitor, 20, i -> Parallel.map(monitor, 20, j -> threads.add(Thread.currentThread())));
    assertThat(threads).hasSizeBetween(1, 3);
  }

  @Test
  void theFirstTasksFailureIsThrown() {
    assertThatThrownBy(
            () ->
                Parallel.map(
                    new Limited(4),
                    100,
                    i -> {
                      if (i >= 7) {
                        throw new InputException("task " + i);
                      }
                      return i;
                    }))
        .hasMessage("task 7");
  }

  @Test
  void cancellingStopsTheRest() {
    AtomicInteger ran = new AtomicInteger();
    Monitor monitor = new Limited(2, new AtomicInteger(10));
    assertThatThrownBy(() -> Parallel.map(monitor, 1000, i -> ran.incrementAndGet()))
        .isInstanceOf(CancellationException.class);
    assertThat(ran).hasValue(10);
  }

  @Test
  void eachTaskHasItsOwnRepeatableStream() {
    List<Long> first = draws(1);
    assertThat(first).doesNotHaveDuplicates().isEqualTo(draws(4));
  }

  private static List<Long> draws(int threads) {
    return Parallel.map(
        new Limited(threads), 8000, i -> RandomStreams.of(i % 20, i / 20 % 20, i / 400).nextLong());
  }
}
