package org.solarstats.engine.step;

import java.util.List;
import java.util.Optional;
import org.solarstats.engine.figure.Figure;

/**
 * What a step gives.
 *
 * @param outputs one for each port
 * @param figures of which the first goes to a node's image port
 * @param page a whole HTML page that needs no other file, from a step that {@link Step#givesPage}
 */
public record Result(List<Output> outputs, List<Figure> figures, Optional<String> page) {
  /** A result without a page. */
  public Result(List<Output> outputs, List<Figure> figures) {
    this(outputs, figures, Optional.empty());
  }
}
