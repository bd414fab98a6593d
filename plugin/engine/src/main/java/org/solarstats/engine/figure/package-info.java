/** Figures as data, and their drawing as SVG, PNG and HTML. Part of the Java API. */
package org.solarstats.engine.figure;
