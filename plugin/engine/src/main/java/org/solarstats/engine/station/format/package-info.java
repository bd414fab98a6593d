/** The file formats of the measuring networks, in one class for each. */
package org.solarstats.engine.station.format;
