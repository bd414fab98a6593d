/** The statistics of annual totals: their variability, exceedance values, trend and breaks. */
package org.solarstats.engine.interannual;
