/** The reader's second stage: from text to rows of cells, under their header. */
package org.solarstats.engine.station.grid;
