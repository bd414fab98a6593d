/** The node Index Builder, and the command {@code index}. */
package org.solarstats.engine.steps.index;
