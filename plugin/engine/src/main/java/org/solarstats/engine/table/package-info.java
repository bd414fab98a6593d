/**
 * Tables of primitive columns, read in batches, and their division into groups. Part of the Java
 * API.
 */
package org.solarstats.engine.table;
