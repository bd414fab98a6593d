/** Probability distributions, their mixtures, and streams of random numbers. */
package org.solarstats.engine.distribution;
