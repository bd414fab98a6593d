/** Settings and columns that several steps share. */
package org.solarstats.engine.steps.common;
