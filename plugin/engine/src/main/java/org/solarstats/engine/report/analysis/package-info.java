/**
 * The analyses of the report, one class for each section. Each runs ordinary steps on the station
 * table, and puts their results into sentences, tables and figures.
 */
package org.solarstats.engine.report.analysis;
