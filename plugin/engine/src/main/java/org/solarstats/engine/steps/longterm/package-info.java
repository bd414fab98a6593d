/** Long-Term Statistics: annual totals, their exceedance values, their trend and their breaks. */
package org.solarstats.engine.steps.longterm;
