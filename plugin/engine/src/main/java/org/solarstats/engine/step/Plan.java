package org.solarstats.engine.step;

import java.util.List;
import org.solarstats.engine.run.Monitor;
import org.solarstats.engine.table.Rows;
import org.solarstats.engine.table.Schema;

/**
 * A step that is ready to run.
 *
 * @param outputs each output's columns; of an appended output, only the new ones
 */
public record Plan(List<Schema> outputs, Work work) {
  /** The part of a step that needs data. */
  @FunctionalInterface
  public interface Work {
    Result run(List<Rows> inputs, Monitor monitor);
  }
}
