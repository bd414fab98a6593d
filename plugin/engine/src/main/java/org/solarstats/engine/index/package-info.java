/** The clearness index and the other indices, and classes of air mass. */
package org.solarstats.engine.index;
