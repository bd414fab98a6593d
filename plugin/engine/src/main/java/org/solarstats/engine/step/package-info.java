/** What a step is, and how one is planned and run. Part of the Java API. */
package org.solarstats.engine.step;
