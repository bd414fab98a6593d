/** The node Beam-Diffuse Convolution, and the command {@code convolution}. */
package org.solarstats.engine.steps.convolution;
