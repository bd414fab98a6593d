/** Linear and nonlinear least squares, standard errors and cross-validation. */
package org.solarstats.engine.regression;
