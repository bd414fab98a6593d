/** Columns that wait in memory or in a temporary file until they are needed again. */
package org.solarstats.engine.scratch;
