package org.solarstats.engine.fit.mixture;

import static org.solarstats.engine.fit.mixture.Parameters.LOCATION;
import static org.solarstats.engine.fit.mixture.Parameters.PER_COMPONENT;
import static org.solarstats.engine.fit.mixture.Parameters.SHARPNESS;
import static org.solarstats.engine.fit.mixture.Parameters.WEIGHT;
import static org.solarstats.engine.fit.mixture.Parameters.index;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.random.HaltonSequenceGenerator;

/**
 * Where the search for a mixture begins. Two kinds take turns: the values cut into as many slices
 * as there are components, which finds peaks side by side; and the best smaller mixture with a
 * narrow component added, which finds a peak that stands on a broad one. The places come from a
 * Halton sequence, which spreads them evenly and needs no seed.
 *
 * @param bins by rising position
 */
record Starts(ComponentForm form, Points bins) {
  /** The share of the values that an added component starts from. */
  private static final double ADDED_SHARE = 0.1;

  Parameters single() {
    return sliced(new double[0]);
  }

  /** Starts with one component more than the given mixture. */
  List<Parameters> after(Parameters smaller, int count) {
    int cuts = smaller.size();
    HaltonSequenceGenerator cutPlaces = new HaltonSequenceGenerator(cuts);
    HaltonSequenceGenerator addedPlaces = new HaltonSequenceGenerator(1);
    cutPlaces.skipTo(1);
    double[] equal = new double[cuts];
    Arrays.setAll(equal, cut -> (cut + 1.0) / (cuts + 1));
    List<Parameters> starts = new ArrayList<>(List.of(sliced(equal)));
    while (starts.size() < count) {
      // From the top down, because the narrow peak of a clear sky is the highest.
      starts.add(
          starts.size() % 3 == 0
              ? sliced(cutPlaces.nextVector())
              : added(smaller, 1 - addedPlaces.nextVector()[0]));
    }
    return starts;
  }

  /** Each slice has at least a fifth of an equal share. */
  private Parameters sliced(double[] cuts) {
    int size = cuts.length + 1;
    double[] rising = Arrays.stream(cuts).sorted().toArray();
    double[] start = new double[PER_COMPONENT * size];
    double from = 0;
    for (int k = 0; k < size; k++) {
      double to = k == cuts.length ? 1 : 0.8 * rising[k] + 0.2 * (k + 1) / size;
      place(start, k, from, to);
      from = to;
    }
    return new Parameters(start);
  }

  private Parameters added(Parameters smaller, double place) {
    double[] start = Arrays.copyOf(smaller.toArray(), PER_COMPONENT * (smaller.size() + 1));
    double from = place * (1 - ADDED_SHARE);
    place(start, smaller.size(), from, from + ADDED_SHARE);
    return new Parameters(start);
  }

  private void place(double[] start, int component, double fromShare, double toShare) {
    Slice slice = Slice.of(form, bins, fromShare, toShare);
    start[index(component, WEIGHT)] = toShare - fromShare;
    start[index(component, LOCATION)] = slice.mean();
    start[index(component, SHARPNESS)] = form.roughSharpness(slice);
  }
}
