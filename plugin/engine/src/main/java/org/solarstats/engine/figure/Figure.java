package org.solarstats.engine.figure;

import java.util.List;

/**
 * What a figure shows, apart from how it is drawn: panels on shared axes.
 *
 * @param name permanent, for its file: "density"
 * @param caption a sentence or two on what it says
 * @param panels at most {@link #MOST_PANELS}; none when there is nothing to draw
 * @param omitted how many more groups there are than panels, which the figure states
 */
public record Figure(
    String name,
    String title,
    String caption,
    String xLabel,
    String yLabel,
    List<Panel> panels,
    int omitted) {
  public static final int MOST_PANELS = 24;
}
