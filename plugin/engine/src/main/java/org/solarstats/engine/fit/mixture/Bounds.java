package org.solarstats.engine.fit.mixture;

import static org.solarstats.engine.fit.mixture.Parameters.SHARPNESS;
import static org.solarstats.engine.fit.mixture.Parameters.WEIGHT;
import static org.solarstats.engine.fit.mixture.Parameters.index;

/** What keeps a component from collapsing, in the optimiser's terms. */
record Bounds(double leastWeight, double mostSharpness) {
  boolean holdsWeight(Parameters parameters, int component) {
    return parameters.size() > 1 && parameters.weight(component) <= leastWeight;
  }

  boolean holdsSpread(Parameters parameters, int component) {
    return parameters.sharpness(component) >= mostSharpness;
  }

  /** A start moved within the bounds, with weights that sum to 1. */
  Parameters nearest(Parameters start) {
    double spare = 0;
    for (int k = 0; k < start.size(); k++) {
      spare += Math.max(0, start.weight(k) - leastWeight);
    }
    double shrinkage = (1 - start.size() * leastWeight) / spare;
    double[] moved = start.toArray();
    for (int k = 0; k < start.size(); k++) {
      moved[index(k, WEIGHT)] =
          leastWeight + shrinkage * Math.max(0, start.weight(k) - leastWeight);
      moved[index(k, SHARPNESS)] = Math.min(start.sharpness(k), mostSharpness);
    }
    return new Parameters(moved);
  }
}
