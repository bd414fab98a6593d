package org.solarstats.cli.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.solarstats.engine.run.FileAccess;
import org.solarstats.engine.run.Monitor;
import org.solarstats.engine.step.Outcome;
import org.solarstats.engine.step.Step;
import org.solarstats.engine.steps.Steps;
import org.solarstats.engine.table.Rows;

/** A table, and the chain of commands that gives it. */
record Series(Rows rows, String command) {
  /** The station table of a file. */
  static Series read(Map<String, String> texts, FileAccess files, Monitor monitor) {
    Step read = Steps.named("read");
    Map<String, String> flags = new LinkedHashMap<>(texts);
    String file = String.valueOf(flags.remove("file"));
    return new Series(
        Outcome.of(read, read.configure(texts), List.of(), files, monitor).tables().get(0),
        "solarstats read "
            + Call.quoted(file.equals("<standard input>") ? "-" : file)
            + Call.flags(flags));
  }

  /** The first table of one more step. */
  Series then(Call call, Monitor monitor) {
    return new Series(outcome(call, List.of(), monitor).tables().get(0), commandOf(call));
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
