/** The node Irradiance Aggregator, and the command {@code aggregate}. */
package org.solarstats.engine.steps.aggregate;
