/** Gives the engine KNIME's tables and files, and KNIME the engine's tables. */
package org.solarstats.nodes.data;
