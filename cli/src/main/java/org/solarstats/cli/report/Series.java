package org.solarstats.cli.report;

import java.util.ArrayList;
import java.util.List;
import org.solarstats.cli.pipeline.ReadAhead;
import org.solarstats.engine.run.FileAccess;
import org.solarstats.engine.run.Monitor;
import org.solarstats.engine.step.Outcome;
import org.solarstats.engine.step.Step;
import org.solarstats.engine.table.Rows;

/** A table, and the chain of commands that gives it. */
record Series(Rows rows, String command) {
  /** The first table of one more step. */
  Series then(Call call, Monitor monitor) {
    Rows first = outcome(call, List.of(), monitor).tables().get(0);
    return new Series(ReadAhead.of(first, monitor), commandOf(call));
  }

  /** Runs a step on this table and any others. */
  Outcome outcome(Call call, List<Rows> others, Monitor monitor) {
    List<Rows> inputs = new ArrayList<>(List.of(rows));
    inputs.addAll(others);
    Step step = call.step();
    return Outcome.of(step, step.configure(call.texts()), inputs, FileAccess.local(), monitor);
  }

  String commandOf(Call call) {
    return command + " --then " + call;
  }

  /** The same table, computed now and never again. */
  Series storedIn(Store store) {
    return new Series(new StoredRows(rows, store), command);
  }
}
