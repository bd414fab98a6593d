/** Confidence intervals for the parameters of any fit, from the jackknife. */
package org.solarstats.engine.fit.interval;
