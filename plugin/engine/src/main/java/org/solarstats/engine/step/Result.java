package org.solarstats.engine.step;

import java.util.List;
import org.solarstats.engine.figure.Figure;

/** An output for each port, and the figures, of which the first goes to a node's image port. */
public record Result(List<Output> outputs, List<Figure> figures) {}
