/**
 * What a step needs from whoever runs it: files, progress, warnings, threads, and the error for bad
 * input. Part of the Java API.
 */
package org.solarstats.engine.run;
