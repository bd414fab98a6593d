package org.solarstats.engine.distribution;

/** A member of a {@link Family}. */
public interface Parametric extends Distribution {
  Family family();

  /** The values of {@link Family#parameters()}, in that order. */
  double[] parameters();
}
