/**
 * The reader of station files and of ordinary tables. It takes each source through the stages in
 * the packages below.
 */
package org.solarstats.engine.station;
