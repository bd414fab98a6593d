/** What a file's rows and columns mean, from the settings or from a guess. */
package org.solarstats.engine.station.layout;
