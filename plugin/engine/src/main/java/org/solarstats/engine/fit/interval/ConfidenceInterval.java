package org.solarstats.engine.fit.interval;

/** A confidence interval. */
public record ConfidenceInterval(double lower, double upper) {}
