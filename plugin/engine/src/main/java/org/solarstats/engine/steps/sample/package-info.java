/** The node Model Sampler, and the command {@code sample}. */
package org.solarstats.engine.steps.sample;
