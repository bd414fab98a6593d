/** The node Extraterrestrial Irradiance, and the command {@code sun}. */
package org.solarstats.engine.steps.sun;
