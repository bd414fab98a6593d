/** Writes tables and figures to a folder, which gets all the files of a run or none. */
package org.solarstats.engine.output;
