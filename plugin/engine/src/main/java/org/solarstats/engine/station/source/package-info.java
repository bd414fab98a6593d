/** The reader's first stage: from files, archives and sheets to text. */
package org.solarstats.engine.station.source;
