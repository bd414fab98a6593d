/** The node Irradiance Quality Check, and the command {@code quality}. */
package org.solarstats.engine.steps.quality;
