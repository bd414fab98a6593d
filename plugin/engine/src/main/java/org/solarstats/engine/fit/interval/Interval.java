package org.solarstats.engine.fit.interval;

/** A confidence interval. */
public record Interval(double lower, double upper) {}
