/** The node Station Table Builder, and the command {@code station}. */
package org.solarstats.engine.steps.station;
