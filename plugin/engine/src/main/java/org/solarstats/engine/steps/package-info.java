/**
 * The list of all steps. Part of the Java API; the packages below it, one for each command, are
 * not.
 */
package org.solarstats.engine.steps;
