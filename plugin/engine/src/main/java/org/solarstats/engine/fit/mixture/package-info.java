/**
 * Estimators of mixtures: maximum likelihood, the choice of the number of components, and the
 * methods of Assunção, Escobedo and Oliveira.
 */
package org.solarstats.engine.fit.mixture;
