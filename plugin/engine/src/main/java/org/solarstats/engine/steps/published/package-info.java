/** The node Published Models, and the command {@code published}. */
package org.solarstats.engine.steps.published;
