/** The clear-sky index as the sum of a beam and a diffuse part, after Munkhammar and Widén. */
package org.solarstats.engine.convolution;
