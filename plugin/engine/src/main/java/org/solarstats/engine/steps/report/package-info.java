/** Station Report: the command {@code report}. Its work is done in {@code engine.report}. */
package org.solarstats.engine.steps.report;
