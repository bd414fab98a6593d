/** From the cells of a date and time to an interval on the time line. */
package org.solarstats.engine.station.time;
