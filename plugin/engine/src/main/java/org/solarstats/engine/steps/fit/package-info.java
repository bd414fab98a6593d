/**
 * The nodes Beta Fitter, Mixture Fitter and Distribution Fitter, and the commands {@code beta},
 * {@code mixture} and {@code distribution}.
 */
package org.solarstats.engine.steps.fit;
