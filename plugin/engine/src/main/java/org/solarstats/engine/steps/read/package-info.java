/** The node Station Data Reader, and the command {@code read}. */
package org.solarstats.engine.steps.read;
