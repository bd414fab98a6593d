/** The node Goodness-of-Fit, and the command {@code gof}. */
package org.solarstats.engine.steps.gof;
