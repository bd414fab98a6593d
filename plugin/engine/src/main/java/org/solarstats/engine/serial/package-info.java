/**
 * Dependence in time: autocorrelation, the long-run variance, and resampling that keeps the
 * dependence.
 */
package org.solarstats.engine.serial;
