package org.solarstats.engine.step;

import java.util.List;
import org.solarstats.engine.run.FileAccess;
import org.solarstats.engine.settings.Settings;
import org.solarstats.engine.table.Schema;

/** A step with one input and one appended output, which can therefore stream. */
public interface RowStep extends Step {
  /** A fresh function, for one pass over a table with these columns. */
  RowFunction bind(Settings settings, Schema input);

  @Override
  default Plan plan(Settings settings, List<Schema> inputs, FileAccess files) {
    Schema input = inputs.get(0);
    Output output = Output.appended(() -> bind(settings, input));
    return new Plan(
        List.of(bind(settings, input).appends()),
        (rows, monitor) -> new Result(List.of(output), List.of()));
  }
}
