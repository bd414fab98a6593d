/** Solar geometry, extraterrestrial irradiance, air mass and the clear-sky model. */
package org.solarstats.engine.sun;
