package org.solarstats.engine.distribution;

import java.util.SplittableRandom;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;

/** Seeded random streams that are named by their task, so that no result depends on threads. */
public final class RandomStreams {
  private RandomStreams() {}

  /** The stream of one task, such as {@code of(seed, group, resample)}. */
  public static UniformRandomProvider of(long seed, long... task) {
    SplittableRandom mixer = new SplittableRandom(seed);
    for (long part : task) {
      mixer = new SplittableRandom(mixer.nextLong() ^ part);
    }
    return new XoRoShiRo128PlusPlus(mixer.nextLong(), mixer.nextLong());
  }
}
