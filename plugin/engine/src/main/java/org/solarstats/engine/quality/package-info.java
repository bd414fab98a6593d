/** Quality control: the BSRN limits, stuck values, and the checks of clock, unit and latitude. */
package org.solarstats.engine.quality;
