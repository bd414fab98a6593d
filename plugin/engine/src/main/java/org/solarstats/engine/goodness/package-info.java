/**
 * Goodness of fit: the Kolmogorov-Smirnov, Cramér-von Mises and Anderson-Darling statistics with
 * bootstrap p-values, and MBE and RMSE.
 */
package org.solarstats.engine.goodness;
