package org.solarstats.engine.distribution;

/** A part of a {@link Mixture}. */
public record Component(double weight, Parametric distribution) {
  public Component {
    if (!(weight >= 0 && Double.isFinite(weight))) {
      throw new IllegalArgumentException("A weight cannot be " + weight);
    }
  }

  public boolean isPointMass() {
    return distribution instanceof PointMass;
  }
}
