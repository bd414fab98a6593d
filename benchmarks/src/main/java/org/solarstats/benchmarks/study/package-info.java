/** Simulation studies of how often intervals hold and tests reject. */
package org.solarstats.benchmarks.study;
