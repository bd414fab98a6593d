/**
 * The station report, for the node and the command: it runs the analyses, and gives the table of
 * findings, the page and the folder. It is handed the steps that it runs.
 */
package org.solarstats.engine.report;
