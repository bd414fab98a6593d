package org.solarstats.engine;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.solarstats.engine.figure.Figure;
import org.solarstats.engine.run.FileAccess;
import org.solarstats.engine.run.Monitor;
import org.solarstats.engine.step.Outcome;
import org.solarstats.engine.step.Step;
import org.solarstats.engine.steps.Steps;
import org.solarstats.engine.table.Rows;
import org.solarstats.engine.table.Table;

/** Runs a step as a front would: {@code Run.step("beta").with("by", "month").on(table)}. */
public final class Run {
  /** All that a step gave. */
  public record Done(
      List<Table> tables, List<Figure> figures, List<String> warnings, List<String> notes) {
    public Table table() {
      return tables.get(0);
    }
  }

  private final Step step;
  private final Map<String, String> texts = new HashMap<>();
  private int threads = 2;

  private Run(Step step) {
    this.step = step;
  }

  public static Run step(String command) {
    return new Run(Steps.named(command));
  }

  public Run with(String key, Object value) {
    texts.put(key, value.toString());
    return this;
  }

  public Run onThreads(int count) {
    threads = count;
    return this;
  }

  public Done on(Rows... inputs) {
    List<String> warnings = new CopyOnWriteArrayList<>();
    List<String> notes = new CopyOnWriteArrayList<>();
    Monitor monitor =
        new Monitor() {
          @Override
          public void warn(String message) {
            warnings.add(message);
          }

          @Override
          public void note(String message) {
            notes.add(message);
          }

          @Override
          public int threads() {
            return threads;
          }
        };
    Outcome outcome =
        Outcome.of(step, step.configure(texts), List.of(inputs), FileAccess.local(), monitor);
    List<Table> tables = outcome.tables().stream().map(Rows::collect).toList();
    return new Done(tables, outcome.figures(), warnings, notes);
  }
}
