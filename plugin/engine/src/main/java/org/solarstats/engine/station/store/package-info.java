/**
 * The reader's last stage: parsed rows are kept, sorted, checked and given as the station table.
 */
package org.solarstats.engine.station.store;
