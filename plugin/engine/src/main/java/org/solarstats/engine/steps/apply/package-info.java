/** The node Model Applier, and the command {@code apply}. */
package org.solarstats.engine.steps.apply;
