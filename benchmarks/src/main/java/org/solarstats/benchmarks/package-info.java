/** Measurements of speed, against peers and against libraries. */
package org.solarstats.benchmarks;
