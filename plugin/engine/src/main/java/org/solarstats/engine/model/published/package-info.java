/** The models and equations that papers print, in one class for each paper. */
package org.solarstats.engine.model.published;
