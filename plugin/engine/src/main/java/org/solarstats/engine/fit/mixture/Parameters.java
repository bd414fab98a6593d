package org.solarstats.engine.fit.mixture;

/**
 * A mixture as the optimiser sees it: the weight, location and sharpness of each component in turn.
 * {@link ComponentForm} says what the last two mean.
 */
final class Parameters {
  static final int PER_COMPONENT = 3;
  static final int WEIGHT = 0;
  static final int LOCATION = 1;
  static final int SHARPNESS = 2;

  private final double[] vector;

  Parameters(double... vector) {
    this.vector = vector;
  }

  static int index(int component, int parameter) {
    return PER_COMPONENT * component + parameter;
  }

  int size() {
    return vector.length / PER_COMPONENT;
  }

  double weight(int component) {
    return vector[index(component, WEIGHT)];
  }

  double location(int component) {
    return vector[index(component, LOCATION)];
  }

  double sharpness(int component) {
    return vector[index(component, SHARPNESS)];
  }

  int heaviest() {
    int heaviest = 0;
    for (int k = 1; k < size(); k++) {
      if (weight(k) > weight(heaviest)) {
        heaviest = k;
      }
    }
    return heaviest;
  }

  double[] toArray() {
    return vector.clone();
  }
}
