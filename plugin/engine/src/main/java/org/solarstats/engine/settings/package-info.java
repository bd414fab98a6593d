/** A step's settings, from which both its dialog and its flags are made. Part of the Java API. */
package org.solarstats.engine.settings;
