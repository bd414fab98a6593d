/** The node Regression Model, and the command {@code regression}. */
package org.solarstats.engine.steps.regression;
