/** The measured quantities, their units and their codes for missing values. */
package org.solarstats.engine.station.quantity;
