/** Samples, and the estimators of a single distribution: moments and maximum likelihood. */
package org.solarstats.engine.fit;
