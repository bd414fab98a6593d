/** Means over hours, days and months that allow for gaps, and the average year. */
package org.solarstats.engine.aggregation;
